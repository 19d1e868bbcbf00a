require "test_helper"
require "capybara/cuprite"
require "polaris_system_test_helper"

Capybara.default_max_wait_time = 30

class ApplicationSystemTestCase < ActionDispatch::SystemTestCase
  include PolarisSystemTestHelper

  flags = Process.uid.zero? ? { "no-sandbox" => nil } : {}
  driven_by :cuprite, screen_size: [ 1280, 900 ],
    options: { browser_path: ENV.fetch("CHROME_PATH"), browser_options: flags, js_errors: true, timeout: 120, process_timeout: 120 }
end
