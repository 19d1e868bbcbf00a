# frozen_string_literal: true

# The options of `pagination`, from a Pagy object or a collection that Kaminari has paged.
class PolarisPages
  # A page of a relation or a list, for an app with neither gem. It answers as a Pagy object does.
  class Page
    #: untyped
    attr_reader :records, :count, :page, :last, :from, :to

    #: (untyped, Integer, untyped) -> void
    def initialize(collection, size, number)
      relation = collection.respond_to?(:offset)
      @count = relation ? collection.unscope(:order).count(:all) : collection.count
      @count = @count.size if @count.is_a?(Hash)
      @last = [ @count.fdiv(size).ceil, 1 ].max
      @page = number.to_s.to_i.clamp(1, @last)
      skipped = (@page - 1) * size
      @from, @to = skipped + 1, [ skipped + size, @count ].min
      @records = relation ? in_order(collection).offset(skipped).limit([ @to - skipped, 0 ].max) : collection.drop(skipped).first(size)
    end

    #: -> Integer?
    def prev = (page - 1 if page > 1)

    #: -> Integer?
    def next = (page + 1 if page < last)

    #: -> Hash[Symbol, untyped]
    def vars = {}

    private

    # Without a full order, a database may put one record on two pages.
    #: (untyped) -> untyped
    def in_order(relation)
      relation.group_values.any? ? relation : relation.order(*Array(relation.primary_key).map(&:to_sym))
    end
  end

  class << self
    #: (untyped) -> bool
    def pages?(value)
      value.respond_to?(:prev_page) || (value.respond_to?(:page) && value.respond_to?(:next))
    end

    # Puts options in the place of the pages in a call's `pagination:`.
    #: (untyped, Array[untyped]) -> Array[untyped]
    def in_arguments(view, arguments)
      arguments.map do |options|
        options.is_a?(Hash) && pages?(options[:pagination]) ? options.merge(pagination: new(view, options[:pagination]).options) : options
      end
    end

    # This page's address with other parameters. The admin's signed ones would be stale by the time of the click.
    #: (untyped, ?String?, ?untyped) { (Hash[String, untyped]) -> untyped } -> String
    def address(view, path = nil, given = nil, &change)
      query = (given || view.request.query_parameters.deep_dup.to_hash).except("id_token")
      query.except!("hmac", "session", "timestamp") if query.key?("hmac")
      change.call(query)
      [ path || view.request.path, query.to_query.presence ].compact.join("?")
    end
  end

  # `param` names the page's parameter where the pages do not know it, as with Kaminari.
  #: (untyped, untyped, ?untyped) -> void
  def initialize(view, pages, param = nil)
    @view = view
    @pages = pages
    @param = param
  end

  # Nil when everything is on one page.
  #: -> Hash[Symbol, untyped]?
  def options
    previous, following, from, to, count = @pages.respond_to?(:current_page) ? kaminari : pagy
    return unless previous || following

    range = [ from, to ].uniq.map { |number| @view.number_with_delimiter(number) }.join("–") if from&.positive? && to >= from
    label = [ range, @view.number_with_delimiter(count) ].compact.join(" / ") if range
    { has_previous: !previous.nil?, previous_url: url(previous), has_next: !following.nil?, next_url: url(following), label: label }
  end

  private

  #: -> Array[untyped]
  def pagy
    [ @pages.try(:previous) || @pages.try(:prev), @pages.next, @pages.try(:from), @pages.try(:to), @pages.try(:count) ]
  end

  #: -> Array[untyped]
  def kaminari
    counted = !(defined?(Kaminari::PaginatableWithoutCount) && @pages.is_a?(Kaminari::PaginatableWithoutCount))
    size = @pages.to_a.size
    # From beyond the end, the way back leads to the last page.
    previous = size.zero? && @pages.current_page > 1 ? (counted ? [ @pages.total_pages, 1 ].max : 1) : @pages.prev_page
    [ previous, @pages.next_page, @pages.offset_value + 1, @pages.offset_value + size, (@pages.total_count if counted) ]
  end

  #: (untyped) -> String?
  def url(page)
    return unless page
    return own_url(page) if @pages.respond_to?(:page_url)
    return PolarisPages.address(@view) { |query| query[(@param || Kaminari.config.param_name).to_s] = page } if @pages.respond_to?(:current_page)

    settings = @pages.vars
    PolarisPages.address(@view, settings[:request_path]) do |query|
      query.merge!(settings[:params].stringify_keys) if settings[:params].is_a?(Hash)
      query[(@param || settings.fetch(:page_param, :page)).to_s] = page
      query.replace(settings[:params].call(query.dup)) if settings[:params].respond_to?(:call)
    end
  end

  # Pagy 43 makes its own addresses.
  #: (untyped) -> String
  def own_url(page)
    path, query = @pages.page_url(page).split("?", 2)
    PolarisPages.address(@view, path, Rack::Utils.parse_nested_query(query), &:itself)
  end
end
