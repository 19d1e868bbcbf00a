require_relative "support"
require_relative "lamp"

class RailsBuilderTest < ViewTest
  setup do
    @vendors = %w[Ash Elm].map { |name| Vendor.create!(name: name) }
    @lamp = Lamp.new(name: "Arc", notes: "One\ntwo", status: :on_sale, stock: 3, price: 7.5, lit: true, sold_on: "2027-03-04",
      checked_at: "2027-03-04 10:30", colors: %w[red], vendor: @vendors.last)
  end

  def form(fields, builder: PolarisFormBuilder, lamp: @lamp)
    render(%(<%= form_with model: lamp, url: "/", builder: builder do |f| %>#{fields}<% end %>), lamp: lamp, builder: builder, vendors: @vendors)
  end

  test "every method of Rails' builder that draws a control is answered" do
    rails = ActionView::Helpers::FormBuilder
    drawing = rails.public_instance_methods(false).grep(/(_field|select|area|box|boxes|button|buttons|\Alabel|\Asubmit)\z/)
    assert_operator drawing.size, :>, 30
    assert_equal [ :hidden_field ], drawing - PolarisFormBuilder.public_instance_methods(false)
    assert_empty drawing.reject { |name| rails.method_defined?("polaris_#{name}") }
  end

  # Each gives the model what Rails' own field gives it.
  [
    'text_field :name, class: "a", size: 20, maxlength: 9, autocomplete: "off", required: true', "email_field :name", "url_field :name",
    "search_field :name, placeholder: true, readonly: 'readonly'", "phone_field :name", "password_field :name", 'text_area :notes, size: "20x5"', "text_area :notes, rows: 3",
    "number_field :stock, in: 1..9", "number_field :price, step: 0.01, min: 0", "range_field :stock, in: 0..10", 'range_field :price, step: "any"',
    "date_field :sold_on, min: Date.new(2020)", "date_select :sold_on, start_year: 2020, order: %i[day month year]",
    "datetime_field :checked_at", "datetime_local_field :checked_at, include_seconds: false", "datetime_select :checked_at", "time_select :checked_at",
    "time_field :checked_at", "month_field :sold_on", "week_field :sold_on",
    "check_box :lit", 'check_box :name, {}, "yes", "no"', 'check_box :colors, { multiple: true }, "red", nil', "check_box :lit, checked: false, autofocus: true",
    'radio_button :status, "on_sale"', "select :status, Lamp.statuses.keys", 'select :name, %w[A B], { include_blank: "None" }, { class: "a" }',
    'select :name, %w[A B], selected: "B", disabled: ["A"]', 'select :name, options_for_select(%w[A B], "B")', 'select :name, { "G" => %w[A Arc] }',
    "select :colors, %w[red blue], {}, multiple: true", "collection_select :vendor_id, vendors, :id, :name, { prompt: true }, { required: true }",
    "collection_radio_buttons :vendor_id, vendors, :id, :name", "collection_check_boxes :colors, %w[red blue], :itself, :upcase",
    'collection_check_boxes :colors, %w[red blue], :itself, :upcase, checked: ["blue"]',
    'grouped_collection_select :name, [["G", %w[A Arc]]], :last, :first, :itself, :itself', 'time_zone_select :name, nil, default: "Paris", selected: "Rome"',
    'weekday_select :name, selected: "Friday"'
  ].each do |call|
    test call do
      read = ->(html) { Lamp.new(submitted(html)["lamp"]).attributes.transform_values { |value| value.is_a?(Array) ? value.compact_blank : value } }
      expected = read.call(form("<%= f.#{call} %>", builder: ActionView::Helpers::FormBuilder))
      [ form("<%= f.#{call} %>"), form("<%= f.polaris_#{call} %>", builder: ActionView::Helpers::FormBuilder) ].each do |html|
        assert_equal expected, read.call(html)
        assert_not_empty html.css(".Polaris-Label, .Polaris-Choice__Label")
      end
    end
  end

  test "an enum gives its own options, translated, and none is chosen unasked" do
    I18n.backend.store_translations(:xx, activerecord: { attributes: { "lamp/status": { draft: "Entwurf" } } })
    [ "select :status", "polaris_select :status", 'select :status, label: "State"', "number_field :status", "select :status, Lamp.statuses", "polaris_select :status, Lamp.statuses" ].each do |call|
      assert_equal [ "Draft", "On sale", "Archived" ], texts(form("<%= f.#{call} %>"), "option")
      assert_equal "on_sale", submitted(form("<%= f.#{call} %>")).dig("lamp", "status")
      assert_equal "", submitted(form("<%= f.#{call} %>", lamp: Lamp.new)).dig("lamp", "status") unless call.include?("statuses")
    end
    assert_equal [ "Entwurf", "On sale", "Archived" ], I18n.with_locale(:xx) { texts(form("<%= f.polaris_choice_list :status %>"), ".Polaris-Choice__Label") }
  end

  test "records are choices, and a label can be hidden" do
    html = form("<%= f.polaris_select :vendor_id, vendors %><%= f.text_field :name, label: false %>")
    assert_equal [ %w[Ash Elm], @vendors.last.id.to_s ], [ texts(html, "option"), submitted(html).dig("lamp", "vendor_id") ]
    assert_equal %w[Name], texts(html, ".Polaris-Labelled--hidden label")
  end

  test "a label joins its field, before it, after it or around it" do
    html = form(<<~ERB)
      <div><%= f.label :name, "Called" %><%= f.text_field :name %></div>
      <%= f.label(:stock) { |label| label.translation } %><%= f.number_field :stock %>
      <%= f.check_box :lit %><%= f.label :lit, "<On>" %>
      <%= f.label :status, value: :draft do %><%= f.radio_button :status, :draft %> Not yet<% end %>
      <%= f.label :vendor_id, "Maker" %><%= f.collection_select :vendor_id, vendors, :id, :name %>
      <%= f.label :notes %>
    ERB
    assert_equal [ "Called", "Stock", "<On>", "Not yet", "Maker", "Notes" ], texts(html, "label")
  end

  test "a label joins its field in Haml" do
    html = render(%(= form_with model: lamp, url: "/", builder: PolarisFormBuilder do |f|\n  = f.label :name, "Called"\n  = f.text_field :name), type: :haml, lamp: @lamp)
    assert_equal %w[Called], texts(html, "label")
  end

  test "the block of a collection gives each label" do
    html = form("<%= f.collection_check_boxes(:colors, %w[red <b>], :itself, :upcase) { |b| b.label { b.check_box + b.text + '!' } } %>")
    assert_equal %w[RED! <B>!], texts(html, ".Polaris-Choice__Label")
    assert_equal 2, html.css("[type=checkbox]").size
  end

  test "numbers keep what was typed" do
    lamp = Lamp.new(price: "abc", stock: 1200)
    html = form('<%= f.money_field :price, currency: "EUR" %><%= f.number_field :stock %>', lamp: lamp)
    assert_equal({ "price" => "abc", "stock" => "1200" }, submitted(html)["lamp"])
    assert_equal({ "price" => "7.5" }, submitted(form('<%= f.polaris_money_field :price, currency: "EUR" %>'))["lamp"])
  end

  test "a switch and a resource picker submit the model's values" do
    assert_equal({ "lit" => "1", "name" => "Arc" }, submitted(form("<%= f.switch :lit %><%= f.polaris_resource_picker :name %>"))["lamp"])
    assert_equal %w[red], submitted(form("<%= f.polaris_resource_picker :colors %>")).dig("lamp", "colors").compact_blank
  end

  test "nested fields have their names, ids and errors, and Rails wraps none" do
    @lamp.save!
    bulb = @lamp.bulbs.create!(name: "A")
    @lamp.bulbs.build
    @lamp.validate
    [ "fields_for", "polaris_field_rows" ].each do |method|
      html = form("<%= f.#{method} :bulbs do |b| %><%= b.label :name %><%= b.text_field :name %><% end %>")
      assert_equal({ "0" => { "name" => "A", "id" => bulb.id.to_s }, "1" => { "name" => "" } }, submitted(html).dig("lamp", "bulbs_attributes"))
      assert_match(/Name can.t be blank/, html.at_css("#lamp_bulbs_attributes_1_nameError").text)
      assert_empty html.css(".field_with_errors")
    end
    assert_includes refusal('<%= form_with(model: Lamp.new, url: "/") { |f| f.polaris_field_rows(:vendor) { } } %>'), "accepts_nested_attributes_for :vendor"
  end

  test "buttons submit what Rails' do" do
    html = form('<%= f.submit %><%= f.button "Drop", formmethod: :delete, formaction: "/x" %><%= f.button "Undo", type: :reset %><%= f.button "No", type: :button %>')
    assert_equal [ [ "submit", "commit", "Create Lamp" ], %w[submit _method delete], [ "reset", "button", nil ], [ "button", "button", nil ] ],
      html.css(".Polaris-Button").map { |button| %w[type name value].map { |name| button[name] } }
  end

  test "a form without a model has fields too" do
    html = render('<%= form_with url: "/", builder: PolarisFormBuilder do |f| %><%= f.search_field :query, value: "a" %><%= f.select :n, [1, 2] %><%= f.check_box :all %><% end %>')
    assert_equal({ "query" => "a", "n" => "1", "all" => "0" }, submitted(html).except("authenticity_token"))
    assert_equal %w[Query N All], texts(html, "label")
  end
end
