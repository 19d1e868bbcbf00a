# frozen_string_literal: true

# A builder whose own methods draw Polaris fields, so that a form written for Rails needs no change:
# `form_with model: @product, builder: PolarisFormBuilder`, or `default_form_builder PolarisFormBuilder` in a controller.
class PolarisFormBuilder < ActionView::Helpers::FormBuilder
  include PolarisFields

  FIELDS = [
    *PolarisRailsFields::TEXT_TYPES.keys,
    *%i[text_field text_area textarea number_field range_field color_field date_field date_select file_field weekday_select],
    *%i[rich_text_area rich_textarea money_field switch]
  ].freeze

  FIELDS.each do |name|
    define_method(name) do |attribute, options = {}, html_options = {}|
      #: self as untyped
      # A scaffold writes these for a column that becomes an enum later, which raises on any text but its names.
      next select(attribute, nil, options) if name.in?(%i[text_field number_field]) && polaris_field(attribute).enum_choices.any?

      draw(attribute, options, html_options) { |all| public_send(:"polaris_#{name}", attribute, **all) }
    end
  end

  #: (untyped, ?untyped, ?untyped, ?untyped) -> String
  def check_box(attribute, options = {}, checked_value = "1", unchecked_value = "0")
    draw(attribute, options, value: (checked_value if options[:multiple])) { |all| polaris_checkbox(attribute, all, checked_value, unchecked_value) }
  end
  alias checkbox check_box

  #: (untyped, untyped, ?untyped) -> String
  def radio_button(attribute, value, options = {})
    draw(attribute, options, value: value) { |all| polaris_radio_button(attribute, value, **all) }
  end

  #: (untyped, ?untyped, ?untyped, ?untyped) ?{ -> untyped } -> String
  def select(attribute, choices = nil, options = {}, html_options = {}, &block)
    # `f.select :status, label: "State"` leaves the choices to the enum.
    choices, options = nil, choices if choices.is_a?(Hash) && choices.keys.all?(Symbol) && polaris_field(attribute).enum_options?(choices)
    choices = @template.capture(&block) if block
    field = polaris_field(attribute)
    choices = field.by_enum_name(choices) || field.enum_choices(blank: !options[:prompt] && !options[:include_blank] && !html_options[:multiple])
    draw(attribute, options, html_options) { |all| polaris_rails_select(:select, attribute, [ choices ], all) }
  end

  #: (untyped, untyped, untyped, untyped, ?untyped, ?untyped) -> String
  def collection_select(attribute, collection, value_method, text_method, options = {}, html_options = {})
    draw(attribute, options, html_options) { |all| polaris_rails_select(:collection_select, attribute, [ collection, value_method, text_method ], all) }
  end

  #: (untyped, untyped, untyped, untyped, untyped, untyped, ?untyped, ?untyped) -> String
  def grouped_collection_select(attribute, collection, group_method, group_label_method, value_method, text_method, options = {}, html_options = {})
    draw(attribute, options, html_options) do |all|
      polaris_grouped_collection_select(attribute, collection, group_method, group_label_method, value_method, text_method, **all)
    end
  end

  #: (untyped, ?untyped, ?untyped, ?untyped) -> String
  def time_zone_select(attribute, priority_zones = nil, options = {}, html_options = {})
    priority_zones, options = nil, priority_zones if priority_zones.is_a?(Hash)
    draw(attribute, options, html_options) { |all| polaris_time_zone_select(attribute, priority_zones, **all) }
  end

  #: (untyped, untyped, untyped, untyped, ?untyped, ?untyped) ?{ (untyped) -> untyped } -> String
  def collection_radio_buttons(attribute, collection, value_method, text_method, options = {}, html_options = {}, &block)
    draw(attribute, options, html_options) { |all| polaris_collection_radio_buttons(attribute, collection, value_method, text_method, **all, &block) }
  end

  #: (untyped, untyped, untyped, untyped, ?untyped, ?untyped) ?{ (untyped) -> untyped } -> String
  def collection_check_boxes(attribute, collection, value_method, text_method, options = {}, html_options = {}, &block)
    draw(attribute, options, html_options) { |all| polaris_collection_checkboxes(attribute, collection, value_method, text_method, **all, &block) }
  end
  alias collection_checkboxes collection_check_boxes

  alias rails_label label

  # A Polaris field has its own label, so this one hands its text to the field and is drawn only if there is none.
  #: (untyped, ?untyped, ?untyped) ?{ (untyped) -> untyped } -> String
  def label(attribute, text = nil, options = {}, &block)
    text, options = nil, text if text.is_a?(Hash)
    options = options.symbolize_keys
    field = polaris_field(attribute)
    text = @template.capture(label_builder(attribute, options[:value]), &block) if block
    labels.label(field.id(options[:value]), text) { polaris_label(attribute, text, **options) }
  end

  #: (?untyped, ?untyped) -> String
  def submit(value = nil, options = {})
    value, options = nil, value if value.is_a?(Hash)
    value ||= submit_default_value
    polaris_submit(value, name: "commit", value: value, **button_options(options))
  end

  #: (?untyped, ?untyped) ?{ (String) -> untyped } -> String
  def button(value = nil, options = {}, &block)
    value, options = nil, value if value.is_a?(Hash)
    value, options = nil, { name: field_name(value), id: field_id(value), **options } if value.is_a?(Symbol)
    value ||= submit_default_value
    value = @template.capture(value, &block) if block
    polaris_button(value, name: "button", **button_options(options))
  end

  private

  # What Rails gives the block of a label, which has its `translation`.
  #: (untyped, untyped) -> untyped
  def label_builder(attribute, value)
    ActionView::Helpers::Tags::Label::LabelBuilder.new(@template, object_name.to_s, attribute.to_s, object, value)
  end

  #: -> PolarisLabels
  def labels
    @labels ||= PolarisLabels.new(@template)
  end

  #: (untyped, *untyped, ?value: untyped) { (Hash[Symbol, untyped]) -> String } -> String
  def draw(attribute, *options, value: nil, &block)
    all = polaris_respelled(attribute, polaris_merged(*options))
    labels.field(polaris_field(attribute).id(value)) { |text| block.call({ label: text }.compact.merge(all)) }
  end

  #: (untyped) -> Hash[Symbol, untyped]
  def button_options(options)
    options = options.symbolize_keys
    method = options[:formmethod].to_s.downcase
    options.merge!(formmethod: "post", name: "_method", value: method) if method.in?(%w[put patch delete])
    options
  end
end
