require "test_helper"
require "polaris_system_test_helper"
require_relative "browser"

class ApplicationSystemTestCase < ActionDispatch::SystemTestCase
  include PolarisSystemTestHelper

  Browser.drive(self)
end
