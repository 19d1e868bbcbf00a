require "application_system_test_case"

class StepsTest < ApplicationSystemTestCase
  test "fields" do
    Rails.root.join("tmp/a.txt").write("Hello")
    visit new_survey_path
    fill_in "Full name", with: "Ada"
    polaris_select "Newer", from: "Tag"
    polaris_select "New", from: "Tag"
    polaris_select "Red", "Blue", "Red", from: "Colors"
    polaris_select "Friday", from: "Day"
    polaris_fill_in_date "Born on", with: Date.new(2027, 3, 4)
    polaris_fill_in_date "Due on", with: "2027-03-04"
    polaris_fill_in_date "Due on", with: nil
    polaris_check "Agreed"
    polaris_check "Notify"
    polaris_check "Web"
    polaris_uncheck "Web"
    polaris_choose "Large"
    polaris_attach_file "File", Rails.root.join("tmp/a.txt")
    click_on "Send"

    assert_polaris_toast "Thanks", error: false
    assert_raises(Minitest::Assertion) { assert_polaris_toast "Thanks", error: true, wait: 0 }
    assert_equal [ "New", [ "", "Red", "Blue" ], "Friday", "2027-03-04", nil, true, true, [ "" ], "large", "Hello" ],
      JSON.parse(Rails.root.join("tmp/survey.json").read).values_at(*%w[tag colors day born_on due_on agreed notify channels size file])
  end

  test "several files for a zone that takes one" do
    visit new_survey_path
    error = assert_raises(ArgumentError) { polaris_attach_file "File", Rails.root.join("Gemfile"), Rails.root.join("Rakefile") }
    assert_equal 'The drop zone "File" takes one file, and was given 2.', error.message
  end

  test "rows" do
    Lamp.delete_all
    lamps = [ "Arc", "Arc light", "Bar" ].map { |name| Lamp.create!(name: name, maker: makers(:one)) }
    visit catalog_path
    polaris_select_rows "Arc", lamps.last
    polaris_bulk_action "Choose"
    assert_polaris_toast "Chose Arc and Bar"

    polaris_select_rows :all
    polaris_bulk_action "Pick"
    assert have_polaris_toast("Chose Arc, Arc light, and Bar").matches?(page)
  end
end
