# typed: true

# What an app or its other gems define. Rails' own names come from rails_rbi.rb.
class ApplicationController < ActionController::Base; end
