# frozen_string_literal: true

# One attribute of a collection's records, as people read it.
class PolarisColumn
  NUMBERS = %i[integer decimal float].freeze

  class << self
    # Takes names, and hashes from a name to a heading, a lambda or the column's options.
    #: (untyped, untyped, untyped) -> Array[PolarisColumn]
    def list(view, model, columns)
      Array.wrap(columns).flat_map do |column|
        next new(view, model, column) unless column.is_a?(Hash)

        column.map do |name, given|
          given = { (given.is_a?(String) ? :title : :value) => given } unless given.is_a?(Hash)
          new(view, model, name, **given)
        end
      end
    end
  end

  # A symbol names an attribute, and a string is a heading. `heading` takes the options of a table's heading.
  #: (untyped, untyped, untyped, ?value: untyped, ?sort: untyped, **untyped) -> void
  def initialize(view, model, name, value: nil, sort: nil, **heading)
    @view = view
    @model = model
    @name = name
    @value = value
    @sort = sort
    @heading = heading
  end

  #: -> untyped
  def title
    @heading.fetch(:title) do
      next @name if @name.is_a?(String) && @value

      @model.respond_to?(:human_attribute_name) ? @model.human_attribute_name(@name) : @name.to_s.humanize
    end
  end

  #: -> Hash[Symbol, untyped]
  def heading
    { title: title, alignment: alignment, **@heading }
  end

  #: -> Symbol
  def alignment
    @heading.fetch(:alignment) { number? ? :end : :start }.to_sym
  end

  #: -> String?
  def sort_key
    (@sort.nil? || @sort == true ? @name : @sort).presence&.to_s
  end

  # Whether the caller named what to sort by, which may be an association's attribute or a scope.
  #: -> bool
  def own_sort?
    @sort.present?
  end

  #: (untyped) -> untyped
  def cell(record)
    value = value_of(record)
    return show(value) if @value || value.nil? || !enum?

    @view.polaris_badge(content: @model.human_attribute_name("#{@name}.#{value}", default: value.to_s.humanize))
  end

  # What a browser sorts by, where the text would mislead it.
  #: (untyped) -> String?
  def sort_value(record)
    value = value_of(record) unless @value
    value.is_a?(Numeric) ? value.to_s : value.try(:iso8601)
  end

  private

  #: (untyped) -> untyped
  def value_of(record)
    return record.fetch(@value || @name) { |name| record[name.to_s] } if record.is_a?(Hash) && !@value.respond_to?(:call)
    return record.public_send(@value || @name) unless @value.respond_to?(:call)

    # A block in a template writes its markup, and a lambda returns its value.
    result = nil #: untyped
    written = @view.capture { (result = @value.call(record)) && nil }
    written.presence || result
  end

  #: (untyped) -> untyped
  def show(value)
    case value
    when nil, ActiveSupport::SafeBuffer then value
    when String then value.include?("\n") ? @view.safe_join(value.lines(chomp: true), @view.tag.br) : value
    when true, false then @view.polaris.t(value ? "Table.yes" : "Table.no")
    when Numeric then number(value)
    when Date, Time, ActiveSupport::TimeWithZone then type&.type == :time ? value.strftime("%R") : I18n.l(value, format: :long)
    when Hash then value.to_json
    else object(value)
    end
  end

  #: (untyped) -> untyped
  def object(value)
    return list(Array.wrap(value.try(:attachments) || value.attachment)) if value.respond_to?(:attached?)
    return value.to_s if value.respond_to?(:to_plain_text)
    return file(value) if value.respond_to?(:signed_id) && value.respond_to?(:content_type) && value.respond_to?(:filename)
    return @view.polaris_name_of(value) if value.respond_to?(:to_key)

    PolarisHelper::HostValues.many?(value) ? list(value) : value
  end

  #: (untyped) -> untyped
  def list(values)
    @view.safe_join(values.map { |value| show(value) }.compact_blank, ", ")
  end

  #: (untyped) -> untyped
  def file(file)
    file.persisted? ? @view.polaris_link(content: file.filename.to_s, url: @view.main_app.url_for(file), external: true) : file.filename.to_s
  end

  # A year or an id would read oddly with a delimiter, so whole numbers below 10,000 and ids have none.
  #: (untyped) -> String
  def number(value)
    return value.to_s if value.integer? && (value.abs < 10_000 || id?)

    scale = type&.scale unless @value
    return @view.number_with_precision(value, precision: scale, delimiter: I18n.t("number.format.delimiter", default: ",")) if scale

    @view.number_with_delimiter(value)
  end

  #: -> untyped
  def type
    @model.type_for_attribute(@name.to_s) if @model.respond_to?(:type_for_attribute)
  end

  #: -> bool
  def number?
    NUMBERS.include?(type&.type) && !enum? && !id?
  end

  #: -> bool
  def id?
    @name.to_s.match?(/(\A|_)id\z/)
  end

  #: -> bool
  def enum?
    @model.respond_to?(:defined_enums) && @model.defined_enums.key?(@name.to_s)
  end
end
