module PolarisHelper
  # The `polaris` object of the partials.
  class Filters
    VOID = %w[area base br col embed hr img input link meta source track wbr].to_set.freeze
    LOCALES = DATA["locales"].transform_keys(&:downcase).merge(DATA["localeAliases"].transform_values(&DATA["locales"]))
    OTHER_TAGS = Concurrent::Map.new
    ANNOTATION = /\A<!-- BEGIN .*?-->|<!-- END [^>]*-->\s*\z/m

    def initialize(view)
      @view = view
      @templates = {}
      @messages = {}
    end

    # A page has thousands of small partials, and Rails' `render` would look each one up and log it.
    # The caller has run the block, so that t(".title") and `cache` in it belong to the caller's template.
    def render(name, options, content)
      template = @templates[name] ||= @view.lookup_context.find(name, [FOLDER], true, [], formats: [:html])
      markup = template.render(@view, options.to_h.transform_keys(&:to_sym)) { content }
      # In development Rails names each template in comments, which would count as content.
      ActionView::Base.annotate_rendered_view_with_filenames ? markup.to_str.gsub(ANNOTATION, "").html_safe : markup
    end

    # Checks a partial's locals in place, renders its body, and merges `attributes` into the first element.
    def partial(name, locals, &body)
      check_locals(name, locals)
      markup = capture(&body)
      markup = unnest_forms(markup) if name == "form"
      attributes = locals.local_variable_get(:attributes)
      attributes ? with_attributes(markup, attributes) : markup
    end

    def capture(&body)
      trim(@view.capture(&body))
    end

    def trim(markup)
      html(markup).tap(&:strip!).html_safe
    end

    def string(value)
      value.nil? || value == true || value == false ? value.to_s : HostValues.string(value)
    end

    def text(value)
      return string(value) unless kind(value) == "markup"

      HostValues.without_tags(html(value))
    end

    def kind(value)
      case value
      when nil then "nil"
      when true, false then "boolean"
      when Numeric then "number"
      when Array then "list"
      when Hash then "object"
      else value.html_safe? ? "markup" : "string"
      end
    end

    def split(whole, separator)
      return whole.chars if separator.empty?

      whole.empty? ? [""] : whole.split(Regexp.new(Regexp.escape(separator)), -1)
    end

    # The XOR of each character's first UTF-16 unit, by which Polaris gives a name its avatar colour.
    def xor_hash(name)
      name.each_char.reduce(0) { |hash, letter| hash ^ letter.encode("UTF-16BE").unpack1("n") }
    end

    def json(value)
      JSON.generate(value.as_json, max_nesting: false)
    end

    def url(value)
      Attributes.url(string(value))
    end

    def css(value)
      SafePlaces.css(string(value))
    end

    def srcset(value)
      SafePlaces.srcset(string(value))
    end

    # Puts the members of each group in its place.
    def flatten(items, name)
      items.flat_map { |item| item[name.to_sym] || [item] }
    end

    # Where each text first stands in a list, so that a loop need not search the list.
    def positions(items)
      items.each_with_index.with_object({}) { |(item, index), found| found[string(item)] ||= index unless item.nil? }
    end

    def position_of(positions, text)
      positions[text]
    end

    def range(first, last)
      return (first..last).to_a if last - first < HostValues::REPEATS

      raise OptionError, "Polaris: a count of #{last} is over the limit of 10,000 repeats."
    end

    # A placeholder without a value stays, so that a controller can fill it in later.
    def t(key, values = {})
      message = messages[key] || LOCALES["en"].fetch(key)
      message.gsub(/\{(\w+)\}/) { |placeholder| values.key?(name = placeholder[1..-2].to_sym) ? text(values[name]) : placeholder }
    end

    def or_current_locale(given)
      given.presence || I18n.locale.to_s
    end

    def is_icon(name)
      ICONS.key?(name)
    end

    # Whether markup starts with an element of this class.
    def has_class(markup, name)
      html(markup)[/\A(?>\s|<!--.*?-->)*<[^>]*?\sclass="([^"]*)"/m, 1].to_s.split.include?(name)
    end

    def icon_svg(name)
      ICONS.fetch(name) { raise OptionError, %(Polaris: "#{name}" is not a Polaris icon.) }.html_safe
    end

    # The given id, or one that follows from a field's name and value, or a random one.
    def unique_id(id, prefix, name = nil, value = nil)
      return string(id) if id.present?
      return "polaris-auto-#{SecureRandom.alphanumeric(10).downcase}" if name.blank?

      "polaris-#{prefix}-#{slug(name)}#{"__#{slug(value)}" unless value.nil?}"
    end

    # Custom properties for a value that may differ by breakpoint.
    def responsive(value, property, token_group = nil)
      (value.is_a?(Hash) ? value : { xs: value }).filter_map do |breakpoint, entry|
        "#{property}-#{breakpoint}:#{token_group ? "var(--p-#{token_group}-#{entry})" : css(entry)};" if entry.present?
      end.join
    end

    # Merges attributes into the first start tag of some markup, or into the first one called `tag`.
    def with_attributes(markup, attributes, tag = nil)
      return ERB::Util.html_escape(markup) if attributes.blank?

      Attributes.merge(html(markup), Attributes.read(attributes), tag).html_safe
    end

    # Cuts markup into its top-level elements and runs of text, for components that wrap each child.
    def children(markup)
      source = html(markup)
      parts = []
      start = 0
      # It counts bytes, because a position in characters takes a walk from the string's start.
      tags = StringScanner.new(source)
      while tags.skip_until(Attributes::TAG)
        parts << source.byteslice(start...(start = tags.pos - tags.matched_size))
        name = tags[2]&.downcase
        skip_element(tags, name) if name && tags[1].empty? && tags[4].empty? && !VOID.include?(name)
        parts << source.byteslice(start...tags.pos) if name
        start = tags.pos
      end
      [*parts, source.byteslice(start..)].map(&:strip).compact_blank.map(&:html_safe)
    end

    private

    # Only tags of the element's name count, so a <p> in it may be left open.
    def skip_element(tags, name)
      others = OTHER_TAGS[name] ||= %r{(?>[^<]*+(?!</?#{Regexp.escape(name)}[\s/>])(?:#{Attributes::TAG.source})){0,500}}im
      depth = 1
      while depth.positive?
        tags.skip(others)
        return tags.terminate unless tags.skip_until(Attributes::TAG)

        depth += tags[1].empty? ? 1 : -1 if tags[2]&.downcase == name && tags[4].empty?
      end
    end

    def check_locals(partial, locals)
      fields = (@types ||= Types.new(@view.lookup_context)).fields(partial)
      given = {}
      fields.each do |name, field|
        next unless locals.local_variable_defined?(name)

        value = locals.local_variable_get(name)
        given[name] = value unless value.nil? && field.size == 1
      end
      unknown = locals.local_variable_get(:unknown)
      given = given.transform_values { nil }.merge(Spellings.new(@view, fields.keys).read(given.merge(unknown))) if unknown.any?
      (@options ||= Options.new(@view)).fields(given) { |name| fields[name] }.each { |name, value| locals.local_variable_set(name, value) }
    rescue Options::Problem => problem
      raise OptionError, "Polaris #{partial}: #{problem.path&.delete_prefix(".") || "the call"} #{problem.message}"
    end

    def messages
      @messages[I18n.locale] ||= begin
        language, region = I18n.locale.to_s.downcase.split(/[-_]/)
        LOCALES["#{language}-#{region}"] || LOCALES[language] || {}
      end
    end

    def html(value)
      String.new(ERB::Util.html_escape(value))
    end

    def slug(part)
      string(part).gsub(/[^\w\]]/) { |mark| mark == "[" ? "-" : "--#{mark.ord.to_s(16)}-" }.delete("]")
    end
  end
end
