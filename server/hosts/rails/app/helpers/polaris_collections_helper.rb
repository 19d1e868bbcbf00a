# frozen_string_literal: true

# Lets tables, pagination and filters take what a Rails app holds: records, Pagy's and Kaminari's pages, Ransack's searches.
module PolarisCollectionsHelper
  include PolarisHelper

  # polaris_index_table @products, columns: %i[title status]
  #: (*untyped) ?{ (?untyped) -> untyped } -> String
  def polaris_index_table(*arguments, &block)
    return super(*PolarisPages.in_arguments(self, arguments), &block) unless PolarisTable.collection?(arguments.first)

    PolarisTable.new(self, *arguments, &block).index_table
  end

  #: (*untyped) ?{ (?untyped) -> untyped } -> String
  def polaris_data_table(*arguments, &block)
    return super(*PolarisPages.in_arguments(self, arguments), &block) unless PolarisTable.collection?(arguments.first)

    PolarisTable.new(self, *arguments, &block).data_table
  end

  #: (*untyped) ?{ -> untyped } -> String
  def polaris_resource_list(*arguments, &block)
    super(*PolarisPages.in_arguments(self, arguments), &block)
  end

  #: (*untyped) ?{ -> untyped } -> String
  def polaris_page(*arguments, &block)
    super(*PolarisPages.in_arguments(self, arguments), &block)
  end

  # polaris_pagination @pagy
  #: (?untyped, ?Hash[Symbol, untyped]) -> String
  def polaris_pagination(pages = nil, options = {})
    pages, options = pages[:pagy], pages.except(:pagy) if pages.is_a?(Hash) && pages.key?(:pagy)
    return super(pages) if pages.nil? || pages.is_a?(Hash) || pages.is_a?(Struct)
    raise OptionError, "Polaris pagination: a #{pages.class} has no pages. Give a Pagy object, or a collection after Kaminari's `page`." unless PolarisPages.pages?(pages)

    links = PolarisPages.new(self, pages, options[:param_name]).options
    links ? super(links.merge(options.except(:param_name))) : "".html_safe
  end

  # polaris_filters @q, query: :title_cont, filters: %i[status_in]
  #: (?untyped, ?Hash[Symbol, untyped]) ?{ -> untyped } -> String
  def polaris_filters(search = nil, options = {}, &block)
    super(PolarisSearch.search?(search) ? PolarisSearch.new(self, search).filters(**options) : search, &block)
  end

  #: (?untyped, ?Hash[Symbol, untyped]) -> String
  def polaris_index_filters(search = nil, options = {})
    super(PolarisSearch.search?(search) ? PolarisSearch.new(self, search).index_filters(**options) : search)
  end

  # polaris_description_list @product, %i[title status]
  #: (?untyped, ?untyped, ?Hash[Symbol, untyped]) -> String
  def polaris_description_list(record = nil, attributes = nil, options = {})
    return super(record) unless attributes

    items = PolarisColumn.list(self, record.class, attributes).map { |column| { term: column.title, description: column.cell(record).presence || "—" } }
    super(items: items, **options)
  end

  # What people call a record: its own `to_s`, its name or title, or "Product 7".
  #: (untyped) -> String
  def polaris_name_of(record)
    return record.to_s unless record.class.instance_method(:to_s).owner == Kernel

    name = %i[name title display_name label email].lazy.filter_map { |attribute| record.try(attribute).presence }.first
    name ? name.to_s : "#{record.model_name.human} #{record.to_param}"
  end
end
