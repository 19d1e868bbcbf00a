Capybara.default_max_wait_time = 30

# Sets Capybara's driver: Cuprite, or Selenium where DRIVER says so.
module Browser
  SIZE = [ 1280, 900 ].freeze
  FLAGS = Process.uid.zero? ? %w[no-sandbox] : []

  def self.drive(tests) = ENV["DRIVER"] == "selenium" ? selenium(tests) : cuprite(tests)

  def self.cuprite(tests)
    require "capybara/cuprite"
    tests.driven_by :cuprite, screen_size: SIZE,
      options: { browser_path: ENV.fetch("CHROME_PATH"), browser_options: FLAGS.index_with(nil), js_errors: true, timeout: 120, process_timeout: 120 }
  end

  # Without a path, Selenium would download a driver.
  def self.selenium(tests)
    paths = ENV.fetch("PATH").split(File::PATH_SEPARATOR).map { |folder| File.join(folder, "chromedriver") }
    Selenium::WebDriver::Chrome::Service.driver_path = paths.find { |path| File.executable?(path) } || raise("There is no chromedriver on PATH.")
    tests.driven_by :selenium, using: :headless_chrome, screen_size: SIZE do |options|
      options.binary = ENV.fetch("CHROME_PATH")
      FLAGS.each { |flag| options.add_argument("--#{flag}") }
    end
  end
end
