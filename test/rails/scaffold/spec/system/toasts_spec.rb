require_relative "../../config/environment"
require "rspec/rails"
require "polaris_system_test_helper"
require_relative "../../test/browser"

RSpec.configure { |config| config.include PolarisSystemTestHelper, type: :system }

RSpec.describe "Toasts", type: :system do
  before { Browser.drive(self) }

  it "are awaited by the matcher and by the assertion" do
    visit new_survey_path
    expect(page).not_to have_polaris_toast("Thanks")
    fill_in "Full name", with: "Ada"
    click_on "Send"

    within("h1") { assert_polaris_toast "Thanks" }
    expect(page).to have_polaris_toast("Thanks", error: false)
    expect { assert_polaris_toast "Thanks", error: true, wait: 0 }.to raise_error(Capybara::ExpectationNotMet)
  end
end
