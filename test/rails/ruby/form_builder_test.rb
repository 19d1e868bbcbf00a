require_relative "support"

class Settings
  include ActiveModel::Model

  attr_accessor :text, :on, :one, :many, :number, :color, :from, :to
end

class Logo < ApplicationRecord
  self.table_name = "vendors"
  has_one_attached :image
end

class FormBuilderTest < ViewTest
  CHOICES = '{ "One" => 1, "Two" => 2, "Three" => 3 }'.freeze
  # Each field, and what it submits for the settings below.
  FIELDS = {
    "text_field :text" => { "text" => %(<a "b">) },
    "combobox :text, %w[a b]" => { "text" => %(<a "b">) },
    "checkbox :on" => { "on" => "1" },
    "select :one, #{CHOICES}" => { "one" => "2" },
    "select :one, { 'Group' => [['One', 1], ['Two', 2]] }, include_blank: true" => { "one" => "2" },
    "collection_select :one, 1..3, :itself, :ordinalize" => { "one" => "2" },
    "collection_radio_buttons :one, 1..3, :itself, ->(number) { number * 2 }" => { "one" => "2" },
    "collection_checkboxes :many, 1..3, :itself, :ordinalize" => { "many" => ["", "1", "3"] },
    "choice_list :many, #{CHOICES}, allow_multiple: true" => { "many" => ["", "1", "3"] },
    "option_list :many, #{CHOICES}, allow_multiple: true" => { "many" => ["", "1", "3"] },
    "listbox :one, #{CHOICES}" => { "one" => "2" },
    "autocomplete :one, #{CHOICES}" => { "one" => "2" },
    "autocomplete :many, #{CHOICES}, allow_multiple: true" => { "many" => ["", "1", "3"] },
    "picker :one, #{CHOICES}" => { "one" => "2" },
    "picker :many, #{CHOICES}, allow_multiple: true" => { "many" => ["", "1", "3"] },
    "react_select :one, #{CHOICES}" => { "one" => "2" },
    "react_select :many, #{CHOICES}, multiple: true" => { "many" => ["", "1", "3"] },
    "range_slider :number" => { "number" => "40" },
    "color_picker :color" => { "color" => "#ff8800" },
    "date_field :from" => { "from" => "2025-03-04" },
    "date_picker :from" => { "from" => "2025-03-04" },
    "date_picker :from, end_attribute: :to" => { "from" => "2025-03-04", "to" => "2025-03-09" }
  }.freeze

  def settings
    Settings.new(text: %(<a "b">), on: true, one: 2, many: [1, 3], number: 40, color: "#ff8800", from: Date.new(2025, 3, 4), to: "2025-03-09")
  end

  def form(model, body, with: "")
    render(%(<%= form_with model: model, url: "/"#{with} do |f| %>#{body}<% end %>), model: model)
  end

  def blob(name)
    ActiveStorage::Blob.create_and_upload!(io: StringIO.new(name), filename: name, metadata: { analyzed: true })
  end

  FIELDS.each do |call, expected|
    test "#{call} takes its name, value, label and error from the model" do
      model, attribute = settings, expected.keys.first
      model.errors.add(attribute, "is <wrong>")
      html = form(model, "<%= f.polaris_#{call} %>")

      assert_equal expected, submitted(html)["settings"]
      assert_equal ["#{attribute.humanize} is <wrong>"], html.css(".Polaris-InlineError").map { |error| error.text.squish }.compact_blank
      assert_includes [*html.css("label, legend, p, span").map { |label| label.text.squish }, *html.css("[aria-label]").pluck("aria-label")], attribute.humanize
      assert_empty html.css(".field_with_errors")
    end

    test "#{call} renders with nothing, and with whatever was sent" do
      [nil, "", "<junk>", "0000-99-99"].each do |value|
        html = form(Settings.new(expected.transform_values { value }), "<%= f.polaris_#{call} %>")
        assert_includes html.to_html, "settings[#{expected.keys.first}]"
      end
    end
  end

  test "names and ids are those of Rails' own fields" do
    product = new_product(variants_attributes: [{ name: "Small" }, { name: "Large" }]).tap(&:save!)
    body = <<~ERB
      <%= f.FIELD :title %>
      <%= f.fields_for :variants do |variant| %><%= variant.FIELD :name %><% end %>
      <%= f.fields_for :variants, Variant.new, child_index: "NEW" do |variant| %><%= variant.FIELD :sku, label: "SKU" %><% end %>
      <%= fields_for "rows[]", model do |row| %><%= row.FIELD :title %><% end %>
      <%= fields_for "lines", model, index: 4 do |line| %><%= line.FIELD :title %><% end %>
    ERB
    ["", ", namespace: :edit", ", scope: :item"].each do |with|
      ours, theirs = %w[polaris_text_field text_field].map do |field|
        form(product, body.gsub("FIELD", field), with: with).css("input[type=text]").map { |input| [input["name"], input["id"], input["value"].to_s] }
      end
      assert_equal [6, theirs], [ours.size, ours]
    end
  end

  test "a form without a model has names, ids and labels" do
    html = render('<%= form_with url: "/" do |f| %><%= f.polaris_text_field :search_words %><%= f.polaris_error_summary %><% end %>')
    assert_equal({ "search_words" => "" }, submitted(html).except("authenticity_token"))
    assert_equal "Search words", html.at_css("label[for=search_words]").text.squish
  end

  test "an unchecked box submits its other value, and radio buttons follow the model" do
    html = form(new_product(taxable: false, status: "draft"), <<~ERB)
      <%= f.polaris_checkbox :taxable %><%= f.polaris_radio_button :status, :active %><%= f.polaris_radio_button :status, :draft %>
    ERB
    assert_equal({ "taxable" => "0", "status" => "draft" }, submitted(html)["product"])
    assert_equal "Draft", html.at_css("label[for=product_status_draft]").text.squish
  end

  test "a text field shows what was typed, a stored price in full, and no password" do
    value = ->(product, call) { submitted(form(product, "<%= f.polaris_text_field #{call} %>"))["product"].values.first }
    assert_equal "12,5x", value.(new_product(price: "12,5x"), ":price, type: :currency")
    assert_equal "1200.50", value.(new_product(price: 1200.5).tap(&:save!).reload, ":price, type: :currency")
    assert_equal "", value.(new_product, ":title, type: :password")
    assert_equal "Mine", value.(new_product, ':title, value: "Mine"')
  end

  test "labels, errors and the summary are translated, and an association's error shows on its field" do
    I18n.backend.store_translations(:de,
      activerecord: { attributes: { product: { title: "Titel", vendor: "Anbieter" } } },
      errors: { messages: { blank: "fehlt", required: "fehlt" } })
    html = I18n.with_locale(:de) do
      form(new_product(title: "", vendor: nil).tap(&:validate), "<%= f.polaris_error_summary %><%= f.polaris_text_field :title %><%= f.polaris_select :vendor_id %>")
    end
    assert_equal %w[Titel Anbieter], html.css("label").map { |label| label.text.squish }
    assert_equal ["Titel fehlt", "Anbieter fehlt"], html.css(".Polaris-InlineError").map { |error| error.text.squish }
    assert_match(/Korrigiere zum Speichern Folgendes Anbieter fehlt ?Titel fehlt/, html.at_css(".Polaris-Banner").text.squish)
  end

  test "invalid inputs stay beside their backdrops, while Rails' own fields keep their wrapper" do
    product = new_product
    %i[title status taxable stock description].each { |attribute| product.errors.add(attribute) }
    html = form(product, <<~ERB)
      <%= f.polaris_text_field :title %><%= f.polaris_select :status, Product::STATUSES %><%= f.polaris_checkbox :taxable %>
      <%= f.polaris_radio_button :stock, 0 %><%= f.text_field :description %>
    ERB
    %w[title status taxable stock_0].each { |id| assert html.at_css("#product_#{id} ~ [class*=__Backdrop]"), id }
    assert_equal %w[product_description], html.css(".field_with_errors > *").pluck("id")
  end

  test "drop zones send back what is attached, and make the form multipart" do
    product = new_product(photos: [blob("a.png"), blob("b.csv")]).tap(&:save!).reload
    %w[drop_zone react_dropzone].each do |field|
      html = form(product, "<%= f.polaris_#{field} :photos %>")
      assert_equal product.photos.map(&:signed_id), submitted(html)["product"]["photos"].compact_blank
      assert_equal "multipart/form-data", html.at_css("form")["enctype"]
    end
  end

  test "a single attachment stays listed when its replacement came with a refused form" do
    logo = Logo.create!(name: "Logo", image: blob("old.png")).reload
    stored = logo.image.signed_id
    logo.image = { io: StringIO.new("new"), filename: "new.png" }
    html = form(logo, "<%= f.polaris_drop_zone :image %>")
    assert_equal stored, submitted(html)["logo"]["image"]
    assert_nil html.at_css("input[type=file]")["multiple"]
  end

  test "a builder of the app's own has the fields too" do
    html = form(new_product, "<%= f.polaris_submit %>", with: ", builder: Class.new(ActionView::Helpers::FormBuilder)")
    assert_equal "Create Product", html.at_css("button[type=submit]").text.squish
  end
end
