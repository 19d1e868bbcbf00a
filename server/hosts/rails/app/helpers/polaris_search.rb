# frozen_string_literal: true

# The options of filters and of a table's sorting, from a Ransack search.
class PolarisSearch
  DIRECTIONS = { "asc" => "ascending", "desc" => "descending" }.freeze

  class << self
    #: (untyped) -> bool
    def search?(value)
      !!defined?(Ransack::Search) && value.is_a?(Ransack::Search)
    end
  end

  #: (untyped, untyped) -> void
  def initialize(view, search)
    raise PolarisHelper::OptionError, "Polaris: search must be a Ransack search, such as Product.ransack(params[:q])." unless PolarisSearch.search?(search)

    @view = view
    @search = search
    @key = search.context.search_key.to_s
  end

  # Gives each heading that can sort its whole address, since Ransack spells directions its own way.
  #: (Array[PolarisColumn], Array[Hash[Symbol, untyped]], Symbol) -> Hash[Symbol, untyped]
  def sorting(columns, headings, index_option)
    allowed = @search.klass.ransortable_attributes(@search.context.auth_object)
    keys = columns.map { |column| column.sort_key if column.own_sort? || allowed.include?(column.sort_key) }
    keys.zip(headings) { |key, heading| heading&.store(:sort_key, sort_url(key)) if key }
    {
      sortable: keys.map(&:present?), sort_url: "{column}", default_sort_direction: "ascending",
      index_option => sort && keys.index(sort.name), sort_direction: sort && DIRECTIONS[sort.dir]
    }
  end

  #: (?query: untyped, ?filters: untyped, ?fields: untyped, **untyped) -> Hash[Symbol, untyped]
  def filters(query: nil, filters: [], fields: [], **options)
    conditions = Array.wrap(filters).flat_map { |filter| filter.is_a?(Hash) ? filter.to_a : [ [ filter, {} ] ] }.map do |name, given|
      PolarisCondition.new(@view, @search, searchable(name), **(given.is_a?(Hash) ? given : { choices: given }))
    end
    order = [ { name: "#{@key}[s]", value: "#{sort.name} #{sort.dir}" } ] if sort && !options[:sort_options]
    {
      hide_query_field: query.nil?, query_name: query && "#{@key}[#{query}]", query_value: query && @search.public_send(searchable(query)),
      query_placeholder: Ransack::Translate.word(:search).upcase_first,
      filters: conditions.map(&:filter), applied_filters: conditions.filter_map(&:applied), fields: [ *order, *fields ], **options
    }
  end

  #: (?sort: untyped, **untyped) -> Hash[Symbol, untyped]
  def index_filters(sort: [], **options)
    orders = Array(sort).product(DIRECTIONS.keys).map do |name, direction|
      label = Ransack::Translate.attribute(name, context: @search.context)
      { label: label, value: "#{name} #{direction}", direction_label: Ransack::Translate.word(direction).upcase_first }
    end
    own = orders.any? ? { sort_options: with_present(orders), sort_name: "#{@key}[s]", sort_selected: present_order } : {}
    all = filters(can_create_new_view: false, **own, **options)
    { mode: all[:tabs].blank? || all[:query_value].present? || all[:applied_filters].any? ? "FILTERING" : "DEFAULT", **all }
  end

  private

  # Ransack ignores a condition that it does not allow, so its filter would do nothing.
  #: (untyped) -> String
  def searchable(name)
    key = name.to_s
    return key if @search.base.attribute_method?(key) || @search.context.ransackable_scope?(key, @search.klass)

    raise PolarisHelper::OptionError, %(Polaris filters: Ransack cannot search #{@search.klass} by "#{key}". Is it among the ransackable_attributes?)
  end

  #: -> untyped
  def sort
    @search.sorts.find(&:name)
  end

  #: -> Array[String]
  def present_order
    sort ? [ "#{sort.name} #{sort.dir}" ] : []
  end

  # A table's heading may sort by a column that the menu lacks, and filtering must keep that order.
  #: (Array[Hash[Symbol, untyped]]) -> Array[Hash[Symbol, untyped]]
  def with_present(orders)
    return orders if sort.nil? || orders.any? { |order| present_order.include?(order[:value]) }

    label = Ransack::Translate.attribute(sort.name, context: @search.context)
    orders + orders.take(2).map { |order| order.merge(label: label, value: order[:value].sub(/\A\S+/) { sort.name }) }
  end

  #: (String) -> String
  def sort_url(name)
    direction = sort&.name == name && sort.dir == "asc" ? "desc" : "asc"
    PolarisPages.address(@view) do |query|
      query.delete("page")
      query[@key] = (query[@key].is_a?(Hash) ? query[@key] : {}).except("sorts").merge("s" => "#{name} #{direction}")
    end
  end
end
