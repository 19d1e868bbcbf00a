# frozen_string_literal: true

# One of Ransack's conditions, such as `status_in` or `price_gteq`, as a filter with the field that suits it.
class PolarisCondition
  YES_OR_NO = %w[true false present blank null not_null].freeze

  # `options` are those of a filter, such as `pinned`.
  #: (untyped, untyped, String, ?choices: untyped, ?label: untyped, **untyped) -> void
  def initialize(view, search, key, choices: nil, label: nil, **options)
    @view = view
    @search = search
    @key = key
    @predicate = Ransack::Predicate.detect_from_string(key).to_s
    @attribute = key.delete_suffix("_#{@predicate}")
    @choices = choices&.map { |choice| choice.is_a?(Array) ? choice : pair(choice) } || own_choices
    @label = label || Ransack::Translate.attribute(@predicate.in?(%w[eq in true cont]) ? @attribute : key, context: search.context)
    @options = options
  end

  #: -> Hash[Symbol, untyped]
  def filter
    { key: @key, label: @label, filter: @choices ? choice_list : field, **@options }
  end

  #: -> Hash[Symbol, untyped]?
  def applied
    labels = @choices.to_a.to_h { |label, value| [ value.to_s, label ] }
    { key: @key, label: "#{@label}: #{values.map { |value| labels.fetch(value, value) }.join(", ")}" } if values.any?
  end

  private

  # As they were sent: Ransack's own reader casts them, and would turn an enum's number or a typo into something else.
  #: -> Array[String]
  def values
    @values ||= begin
      sent = @search.base[@key]&.values&.map(&:value) || @search.public_send(@key)
      Array.wrap(sent).flatten.map(&:to_s).compact_blank
    end
  end

  #: (untyped) -> Array[untyped]
  def pair(choice)
    choice.respond_to?(:to_key) ? [ @view.polaris_name_of(choice), choice.id ] : [ choice, choice ]
  end

  # Ransack compares an enum by what the database holds, not by its name.
  #: -> Array[untyped]?
  def own_choices
    return [ [ @view.polaris.t("Table.yes"), true ], [ @view.polaris.t("Table.no"), false ] ] if YES_OR_NO.include?(@predicate) || type == :boolean

    @search.klass.defined_enums[@attribute]&.map do |name, stored|
      [ @search.klass.human_attribute_name("#{@attribute}.#{name}", default: name.humanize), stored ]
    end
  end

  #: -> Symbol?
  def type
    @search.klass.type_for_attribute(@attribute).type
  end

  #: -> String
  def name
    "#{@search.context.search_key}[#{@key}]"
  end

  #: -> String
  def choice_list
    choices = @choices.map { |label, value| { label: label.to_s, value: value.to_s } }
    many = Ransack::Predicate.named(@predicate)&.wants_array
    @view.polaris_choice_list(name: name, title: @label, title_hidden: true, choices: choices, selected: values, allow_multiple: !!many)
  end

  #: -> String
  def field
    own = { name: name, label: @label, label_hidden: true, value: values.first }
    case type
    when :integer, :decimal, :float then @view.polaris_number_field(own)
    when :date then @view.polaris_text_field(**own, type: "date")
    when :datetime then @view.polaris_text_field(**own, type: "datetime-local")
    else @view.polaris_text_field(**own, auto_complete: "off")
    end
  end
end
