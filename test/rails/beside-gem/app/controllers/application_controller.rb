class ApplicationController < ActionController::Base
  default_form_builder Polaris::FormBuilder
end
