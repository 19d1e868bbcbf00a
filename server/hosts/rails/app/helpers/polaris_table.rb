# frozen_string_literal: true

# An index table or a data table from a collection and its columns. Other options are the partial's.
class PolarisTable
  class << self
    #: (untyped) -> bool
    def collection?(value)
      PolarisHelper::HostValues.many?(value)
    end
  end

  #: (untyped, untyped, ?untyped) ?{ (PolarisTable) -> untyped } -> void
  def initialize(view, collection, options = {}, &block)
    @view = view
    @options = options.is_a?(Array) ? { columns: options } : options.symbolize_keys.transform_keys(pagy: :pagination)
    @search = @options.delete(:search)&.then { |search| PolarisSearch.new(view, search) }
    @records = page_of(collection).to_a
    @model = collection.try(:klass) || @records.first&.class
    @columns = PolarisColumn.list(view, @model, @options.delete(:columns))
    view.capture(self, &block) if block
    raise PolarisHelper::OptionError, "Polaris: a table of records needs `columns:`, or a block that calls `table.column`." if @columns.empty?
  end

  # For the block: `table.column :price`, or `table.column("Total") { |order| … }`.
  #: (untyped, **untyped) ?{ (untyped) -> untyped } -> nil
  def column(name, **options, &block)
    @columns << PolarisColumn.new(@view, @model, name, value: block, **options)
    nil
  end

  #: -> String
  def index_table
    url, actions = @options.values_at(:row_url, :row_actions)
    headings = @columns.map(&:heading)
    own = @search ? @search.sorting(@columns, headings, :sort_column_index) : {}
    headings << { title: @view.polaris.t("Table.actions"), hidden: true } if actions
    own[:selectable] = selectable?
    own[:resource_name] = resource_name if @model.respond_to?(:model_name)
    rows = @records.each_with_index.map { |record, index| row(record, index, url, actions) }
    @view.polaris_index_table(**own, headings: headings, content: rows, item_count: rows.size, **@options.except(:row_url, :row_actions))
  end

  #: -> String
  def data_table
    headings = @columns.map { |column| { content: column.title } }
    own = @search ? @search.sorting(@columns, headings, :initial_sort_column_index) : {}
    rows = @records.map { |record| @columns.map { |column| { content: column.cell(record), sort_value: column.sort_value(record) } } }
    types = @columns.map { |column| column.alignment == :end ? "numeric" : "text" }
    @view.polaris_data_table(**own, headings: headings, rows: rows, column_content_types: types, **@options)
  end

  private

  #: (untyped) -> untyped
  def page_of(collection)
    size = @options.delete(:per_page)
    param = @options.delete(:param_name)
    pages = size ? PolarisPages::Page.new(collection, size, @view.params[param || :page]) : @options.fetch(:pagination, collection)
    @options[:pagination] = PolarisPages.new(@view, pages, param).options if PolarisPages.pages?(pages)
    @options.delete(:pagination) unless @options[:pagination]
    size ? pages.records : collection
  end

  #: -> Hash[Symbol, String]
  def resource_name
    name = @model.model_name
    names = { singular: name.human, plural: name.human(count: 2, default: name.human.pluralize(I18n.locale)) }
    I18n.locale.start_with?("de") ? names : names.transform_values(&:downcase_first)
  end

  #: (untyped, Integer, untyped, untyped) -> String
  def row(record, index, url, actions)
    contents = @columns.map { |column| column.cell(record) }
    contents[0] = link(record, contents[0], url) if url
    cells = @columns.zip(contents).map { |column, content| cell(content, column.alignment) }
    cells << cell(@view.polaris_row_actions(actions: actions.call(record).compact, name: name_of(record), menu: true), :start) if actions
    id = record.is_a?(Hash) ? record[:id] || record["id"] : record.try(:id)
    raise PolarisHelper::OptionError, "Polaris index_table: row #{index + 1} can be selected, so it needs an id." if id.nil? && selectable?

    dom_id = record.respond_to?(:to_key) && id ? @view.dom_id(record) : "#{@options[:id] || "row"}_#{id || index}"
    @view.polaris_index_table_row(id: id.is_a?(Array) ? record.to_param : id || index, content: cells, hide_selectable: !selectable?, attributes: { id: dom_id })
  end

  #: -> bool
  def selectable?
    @options.fetch(:selectable) { @options.values_at(:bulk_actions, :promoted_bulk_actions).any?(&:present?) }
  end

  #: (untyped) -> String?
  def name_of(record)
    @view.polaris_name_of(record) if record.respond_to?(:model_name)
  end

  #: (untyped, untyped, untyped) -> untyped
  def link(record, content, url)
    address = url == true ? record : url.to_proc.call(record)
    return content unless address

    label = @view.polaris_text(content: content.presence || name_of(record), as: :span, font_weight: :semibold)
    @view.polaris_link(content: label, url: address, data_primary_link: true, monochrome: true, remove_underline: true)
  end

  #: (untyped, Symbol) -> String
  def cell(content, alignment)
    content = @view.polaris_text(content: content, as: :span, alignment: alignment, numeric: alignment == :end) unless alignment == :start
    @view.polaris_index_table_cell(content: content)
  end
end
