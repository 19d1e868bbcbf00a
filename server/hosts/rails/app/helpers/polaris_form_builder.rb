# frozen_string_literal: true

# A builder whose own methods draw Polaris fields, so that a form written for Rails needs no change:
# `form_with model: @product, builder: PolarisFormBuilder`, or `default_form_builder PolarisFormBuilder` in a controller.
class PolarisFormBuilder < ActionView::Helpers::FormBuilder
  include PolarisFields
  include PolarisRailsFields

  FIELDS = [
    *PolarisRailsFields::TEXT_TYPES.keys,
    *%i[text_field text_area textarea number_field range_field color_field date_field date_select file_field weekday_select],
    *%i[rich_text_area rich_textarea money_field]
  ].freeze

  FIELDS.each do |name|
    define_method(name) do |attribute, options = {}, html_options = {}|
      #: self as untyped
      draw(attribute, options, html_options) { |all| public_send(:"polaris_#{name}", attribute, **all) }
    end
  end

  #: (untyped, ?untyped, ?untyped, ?untyped) -> String
  def check_box(attribute, options = {}, checked_value = "1", unchecked_value = "0")
    options = options.symbolize_keys
    field = polaris_field(attribute)
    value = checked_value if options[:multiple]
    own = { value: checked_value, unchecked_value: (unchecked_value.presence if options[:include_hidden] != false) }
    own.merge!(name: field.name(multiple: true), id: field.id(value), label: field.label(value), error: nil) if options[:multiple]
    draw(attribute, own, options.except(:multiple, :include_hidden), value: value) { |all| polaris_checkbox(attribute, **all) }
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
    choices ||= polaris_field(attribute).enum_choices(blank: !options[:prompt] && !options[:include_blank] && !html_options[:multiple])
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
    choice_group(attribute, collection, [ value_method, text_method ], options.merge(html_options), &block)
  end

  #: (untyped, untyped, untyped, untyped, ?untyped, ?untyped) ?{ (untyped) -> untyped } -> String
  def collection_check_boxes(attribute, collection, value_method, text_method, options = {}, html_options = {}, &block)
    choice_group(attribute, collection, [ value_method, text_method ], options.merge(html_options, allow_multiple: true), &block)
  end
  alias collection_checkboxes collection_check_boxes

  alias rails_label label

  # A Polaris field has its own label, so this one hands its text to the field and is drawn only if there is none.
  #: (untyped, ?untyped, ?untyped) ?{ (untyped) -> untyped } -> String
  def label(attribute, text = nil, options = {}, &block)
    text, options = nil, text if text.is_a?(Hash)
    options = options.symbolize_keys
    field = polaris_field(attribute)
    value = options.delete(:value)
    text = @template.capture(Translation.new(field.label(value)), &block) if block
    labels.label(field.id(value), text) do
      @template.polaris_label(id: options.delete(:for) || field.id(value), content: text || field.label(value), attributes: options)
    end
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
    @template.polaris_button(content: value, submit: true, name: "button", **button_options(options))
  end

  private

  Translation = Struct.new(:translation) { alias_method :to_s, :translation }
  # What the block of a collection is given. Its result is the choice's label, and the control is drawn for it.
  Item = Struct.new(:object, :value, :text, :view) do
    #: (*untyped) ?{ -> untyped } -> untyped
    def label(*, &block) = block ? self[:view].capture(&block).presence || self[:text] : self[:text]

    #: (*untyped) -> String
    def check_box(*) = "".html_safe
    alias_method :checkbox, :check_box
    alias_method :radio_button, :check_box
  end

  #: -> PolarisLabels
  def labels
    @labels ||= PolarisLabels.new(@template)
  end

  #: (untyped, *untyped, ?value: untyped) { (Hash[Symbol, untyped]) -> String } -> String
  def draw(attribute, *options, value: nil, &block)
    # Both of a select's hashes may have `disabled`: the options to disable, and the field's state.
    all = options.map(&:symbolize_keys).reduce { |first, last| first.merge(last) { |name, old, new| name == :disabled ? new || old : new } }
    all = all.except(:size) if all[:size].to_s.match?(/\A\d+\z/)
    labels.field(polaris_field(attribute).id(value)) { |text| block.call({ label: text }.compact.merge(all)) }
  end

  #: (untyped, untyped, Array[untyped], Hash[Symbol, untyped]) ?{ (untyped) -> untyped } -> String
  def choice_group(attribute, collection, methods, options, &block)
    options = options.symbolize_keys
    items = collection.to_a
    pairs = polaris_pairs(items, *methods)
    matching = lambda do |rule|
      values = rule.respond_to?(:call) ? pairs.zip(items).filter_map { |pair, item| pair.last if rule.call(item) } : Array(rule)
      values.map(&:to_s)
    end
    options[:selected] = matching.call(options.delete(:checked)) if options.key?(:checked)
    disabled = options[:disabled].in?([ true, false ]) ? [] : matching.call(options.delete(:disabled))
    choices = pairs.zip(items).map do |(text, value), item|
      label = @template.capture(Item.new(item, value, text.to_s, @template), &block) if block
      { label: label.presence || text.to_s, value: value, disabled: disabled.include?(value.to_s) }
    end
    draw(attribute, options) { |all| polaris_choice_list(attribute, choices, **all.transform_keys(label: :title, label_hidden: :title_hidden)) }
  end

  #: (untyped) -> Hash[Symbol, untyped]
  def button_options(options)
    options = options.symbolize_keys
    method = options[:formmethod].to_s.downcase
    options.merge!(formmethod: "post", name: "_method", value: method) if method.in?(%w[put patch delete])
    html = options.extract!(:formaction, :formmethod, :formnovalidate, :formtarget, :formenctype)
    html[:type] = options.delete(:type) if options[:type].to_s == "reset"
    options.merge(attributes: [ options[:attributes], html ].compact)
  end
end
