# frozen_string_literal: true

# Capybara steps for Polaris' controls. Include it in ApplicationSystemTestCase, or in RSpec's system specs.
# Each finds its control by label, id or name, and waits as Capybara's own steps do.
module PolarisSystemTestHelper
  TOAST = ".Polaris-Frame-Toast"

  # Chooses in an autocomplete or a select. Where several choices are allowed, it adds to them.
  # `options` are Capybara's for finding each choice, such as `match: :first`.
  #: (*String, from: String, **untyped) -> void
  def polaris_select(*labels, from:, **options)
    field = polaris_scope.find(:field, from, visible: :all) { |found| found.tag_name == "select" ? polaris_drawn?(found) : found.visible? }
    labels.each do |label|
      next field.find(:option, label, visible: :all, **options).select_option if field.tag_name == "select"

      field.set("")
      field.click
      field.send_keys(label)
      option = polaris_page.find(id: field["aria-controls"]).find("[role=option]", exact_text: label, **options)
      option["aria-selected"] == "true" && option.has_ancestor?("[aria-multiselectable=true]", wait: 0) ? field.set("") : option.click
    end
    field.send_keys(:tab) unless field.tag_name == "select"
  end

  # Polaris hides the native inputs that Capybara's `check`, `uncheck` and `choose` would click.
  #: (String, **untyped) -> void
  def polaris_check(locator, **options) = polaris_scope.check(locator, allow_label_click: true, **options)

  #: (String, **untyped) -> void
  def polaris_uncheck(locator, **options) = polaris_scope.uncheck(locator, allow_label_click: true, **options)

  #: (String, **untyped) -> void
  def polaris_choose(locator, **options) = polaris_scope.choose(locator, allow_label_click: true, **options)

  # Takes a date, YYYY-MM-DD, or nil to empty the field.
  #: (String, with: untyped) -> void
  def polaris_fill_in_date(locator, with:)
    field = polaris_scope.find(:fillable_field, locator)
    date = with.respond_to?(:strftime) ? with.to_date : with.presence && Date.iso8601(with)
    field.set(field["type"] == "date" ? date || "" : date&.iso8601.to_s)
    field.send_keys(:tab)
  end

  # Gives files to a drop zone, and waits for their direct uploads.
  #: (String, *untyped) -> void
  def polaris_attach_file(locator, *paths)
    input = polaris_scope.find(:file_field, locator, visible: :all)
    zone = input.ancestor("[data-controller~=polaris-drop-zone]", match: :first, visible: :all)
    files = paths.flatten.map(&:to_s)
    raise ArgumentError, "The drop zone #{locator.inspect} takes one file, and was given #{files.size}." if files.many? && !input.multiple?

    # Where a field takes one file, Selenium refuses a list, even of one.
    polaris_scope.attach_file(locator, files.one? ? files.first : files, make_visible: true)
    zone.assert_no_selector("[data-upload=uploading]")
  end

  # Selects the rows that hold these texts, or these records' rows, or with :all every row of the page.
  #: (*untyped) -> void
  def polaris_select_rows(*rows)
    boxes = rows.flatten.flat_map do |row|
      next polaris_scope.all("[data-polaris-selects=row]:enabled", visible: :all, minimum: 1).to_a if row == :all
      next polaris_scope.find(:checkbox, with: row.id.to_s, visible: :all) { |box| box["data-polaris-selects"] == "row" } if row.respond_to?(:to_key)

      candidates = polaris_scope.all(".Polaris-IndexTable__TableRow, .Polaris-ResourceItem__ListItem", text: row, minimum: 1).to_a
      candidates = candidates.select { |found| found.has_css?("*", exact_text: row, wait: 0) } if candidates.many?
      raise Capybara::Ambiguous, "Several rows hold #{row.inspect}. Give a cell's whole text, or the record." unless candidates.one?

      candidates.first.find("[data-polaris-selects=row]", visible: :all)
    end
    boxes.each { |box| box.find(:xpath, "..").click unless box.checked? }
  end

  # Presses an action for the selected rows, in the bar or in its menu.
  # Cuprite takes the whole bar for hidden, as it shows inside an element that is.
  #: (String) -> void
  def polaris_bulk_action(label)
    bar = polaris_scope.find("[data-selecting] .Polaris-BulkActions", visible: :all)
    named = { exact_text: label, visible: :all, normalize_ws: true }
    promoted = bar.first("[data-polaris-overflow-item]:not([hidden]) > button", minimum: 0, wait: 0, **named)
    bar.first("[data-polaris-overflow-more] button[aria-expanded]", visible: :all).click unless promoted
    (promoted || bar.find("[data-polaris-overflow-more] :popover-open button", **named)).click
  end

  # Answers the confirm dialog: with its main button, or the one named.
  #: (?String?) -> void
  def polaris_confirm(button = nil)
    dialog = polaris_page.find("dialog[open]")
    button ? dialog.click_button(button) : dialog.find(".Polaris-Button--variantPrimary").click
  end

  #: (untyped, ?error: bool?, **untyped) -> void
  def assert_polaris_toast(text, error: nil, **options)
    #: self as untyped
    selector = polaris_toast_selector(error)
    # Only Minitest's `assert_selector` takes a node, and counts as an assertion.
    minitest = defined?(Capybara::Minitest::Assertions) && singleton_class.include?(Capybara::Minitest::Assertions)
    return assert_selector(polaris_page, :css, selector, text: text, **options) if minitest

    polaris_page.assert_selector(:css, selector, text: text, **options)
  end

  # For RSpec: `expect(page).to have_polaris_toast("Saved")`.
  #: (untyped, ?error: bool?, **untyped) -> untyped
  def have_polaris_toast(text, error: nil, **options)
    require "capybara/rspec/matchers/have_selector"
    Capybara::RSpecMatchers::Matchers::HaveSelector.new(:css, polaris_toast_selector(error), text: text, **options)
  end

  private

  # The session, which keeps to the scope of `within`.
  #: -> untyped
  def polaris_scope
    #: self as untyped
    page
  end

  # Toasts, dialogs and lists may be outside that scope.
  #: -> untyped
  def polaris_page
    polaris_scope.document
  end

  # A select is transparent, over its drawing. The one inside an autocomplete has none.
  #: (untyped) -> bool
  def polaris_drawn?(select)
    select.has_ancestor?(".Polaris-Select", wait: 0) && !select.has_ancestor?("[data-controller~=polaris-autocomplete]", wait: 0, visible: :all)
  end

  #: (bool?) -> String
  def polaris_toast_selector(error)
    { nil => TOAST, true => "#{TOAST}#{TOAST}--error", false => "#{TOAST}:not(#{TOAST}--error)" }.fetch(error)
  end
end
