# frozen_string_literal: true

# What a form builder and its model say about one attribute.
class PolarisField
  TIME_FORMATS = { "date" => "%F", "datetime-local" => "%FT%T", "time" => "%T", "month" => "%Y-%m", "week" => "%G-W%V" }.freeze

  def initialize(form, view, attribute)
    @form = form
    @view = view
    @object = form.object || nil
    @attribute = attribute.to_s
  end

  def name(multiple: false)
    object_name, index = scope
    view.field_name(object_name, @attribute.delete_suffix("?"), multiple: multiple, index: index)
  end

  def id(value = nil)
    object_name, index = scope
    suffix = value.to_s.gsub(/[\s.]/, "_").gsub(/[^-[[:word:]]]/, "").downcase unless value.nil?
    view.field_id(object_name, @attribute, *suffix, namespace: @form.options[:namespace], index: index)
  end

  # The text that f.label would show. For tag_ids, Rails' last resort is "Tag ids", so the association names it.
  def label(value = nil)
    return Ransack::Translate.attribute(@attribute, context: @object.context) if value.nil? && PolarisSearch.search?(@object)

    text = nil
    @form.public_send(@form.respond_to?(:rails_label) ? :rails_label : :label, @attribute, nil, { value: value }.compact) { |label| text = label.translation }
    text == @attribute.humanize && association && model.respond_to?(:human_attribute_name) ? model.human_attribute_name(association) : text
  end

  # An error on an association shows on the field for its ids.
  def error
    return unless @object.respond_to?(:errors)

    messages = [@attribute, *association].flat_map { |name| @object.errors.full_messages_for(name) }.uniq
    view.safe_join(messages, view.tag.br) if messages.any?
  end

  def value
    return if @object.nil? || (@form.options[:allow_method_names_outside_object] && !@object.respond_to?(@attribute))

    @object.public_send(@attribute)
  end

  def values
    Array.wrap(value.is_a?(Set) ? value.to_a : value).map(&:to_s)
  end

  # What the person typed, even if it is not a valid number.
  def text(type)
    return if type == "password"
    return value.strftime(TIME_FORMATS[type]) if TIME_FORMATS.key?(type) && value.respond_to?(:strftime)

    typed = @object.respond_to?("#{@attribute}_before_type_cast") && @object.try("#{@attribute}_came_from_user?") != false
    return @object.public_send("#{@attribute}_before_type_cast")&.to_s if typed

    scale = model.try(:type_for_attribute, @attribute)&.scale if type == "currency" && value.is_a?(Numeric)
    scale ? view.number_with_precision(value, precision: scale, separator: ".", delimiter: "") : value&.to_s
  end

  # An attribute without a type holds whatever was sent, which must not stop the form from rendering again.
  def date
    day = value.respond_to?(:to_date) && !value.is_a?(String) ? value.to_date : Date.iso8601(value.to_s)
    day if day.year.between?(1, 9999)
  rescue ArgumentError
    nil
  end

  # What was sent for a date, when it is none.
  def rejected_text
    [@object.try("#{@attribute}_before_type_cast"), value].grep(String).first
  end

  def number
    ends = value.is_a?(Range) ? [value.begin, value.end] : Array.wrap(value)
    numbers = ends.filter_map { |part| Float(part, exception: false) }.select(&:finite?)
    numbers.size > 1 ? numbers.take(2) : numbers.first
  end

  # A number as a plain decimal, or what was typed when that is none.
  def decimal
    typed = @object.try("#{@attribute}_before_type_cast") if @object.try("#{@attribute}_came_from_user?") != false
    number = typed || value
    number.is_a?(BigDecimal) ? number.to_s("F").delete_suffix(".0") : number
  end

  # The least difference that the column keeps, so that the field refuses what Rails would round away.
  def step
    return 1 if type == :integer

    BigDecimal("1e-#{column.scale}").to_s("F").delete_suffix(".0") if type == :decimal && column.scale
  end

  def type
    column&.type
  end

  # Pairs for an enum, named as `human_attribute_name("status.draft")` names them. Without a value, none is chosen unasked.
  def enum_choices(blank: false)
    names = model.try(:defined_enums)&.[](@attribute)&.keys.to_a
    choices = names.map { |name| [model.human_attribute_name("#{@attribute}.#{name}", default: name.humanize), name] }
    blank && choices.any? && value.nil? ? [["", ""], *choices] : choices
  end

  # `Product.statuses` has what the database holds, which the model neither shows nor takes from a form.
  def by_enum_name(choices)
    stored = model.try(:defined_enums)&.[](@attribute)
    return choices unless stored && choices.is_a?(Hash) && choices.any? && choices.all? { |name, value| stored[name] == value && name != value }

    enum_choices.select { |_, name| choices.key?(name) }
  end

  # Whether a hash that follows an enum's name holds options, as it has none of the enum's values.
  def enum_options?(given)
    enum_choices.any? && !given.values.map(&:to_s).intersect?(enum_choices.map(&:last))
  end

  def checked?(checked_value)
    [true, false].include?(value) ? value == !!checked_value : values.include?(checked_value.to_s)
  end

  def attachment?
    value.respond_to?(:attached?)
  end

  def many?
    attachment? && value.is_a?(ActiveStorage::Attached::Many)
  end

  # The blobs that a form can send back. A file that came with a refused multipart form was never stored.
  # A form object has no attachments, and holds the signed ids of its direct uploads.
  def blobs
    return defined?(ActiveStorage::Blob) ? Array.wrap(value).grep(String).compact_blank.filter_map { |id| ActiveStorage::Blob.find_signed(id) } : [] unless attachment?
    return value.attachments.map(&:blob).select(&:persisted?) if many?

    blob = value.attachment&.blob
    [blob&.new_record? ? @object.public_send("#{@attribute}_attachment")&.blob : blob].compact.select(&:persisted?)
  end

  private

  attr_reader :view

  def model
    @object.class
  end

  def column
    model.try(:attribute_types)&.[](@attribute)
  end

  def association
    @attribute.end_with?("_ids") ? @attribute.delete_suffix("_ids").pluralize : @attribute[/\A(.+)_id\z/, 1]
  end

  # fields_for "products[]" numbers each record by its id.
  def scope
    object_name = @form.object_name.to_s
    bare = object_name.sub(/\[\](\]?)\z/, '\1')
    [bare, @form.options[:index] || (@object.to_param if bare != object_name)]
  end
end
