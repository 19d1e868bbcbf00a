module PolarisHelper
  # Reads `attributes:` options and merges them into HTML. `true` is an attribute without a value.
  module Attributes
    TOKEN_LISTS = /\A(class|aria-describedby|data-(controller|action|.+-target))\z/
    URLS = /\A(href|src|action|formaction|poster|xlink:href)\z/
    SPELLED = /\A((data|aria)-.+|contenteditable|draggable|spellcheck)\z/
    ATTRIBUTE = %r{([^\s"'=<>/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+)))?}
    TAG = %r{<!--.*?-->|<(/?)([a-zA-Z][^\s/>]*)((?>[^"'>/]+|"[^"]*"|'[^']*'|/(?!>))*)(/?)>}m

    class << self
      def read(given, into = {}, view = nil, depth = 0)
        case given
        when Array then given.each { |item| read(item, into, view, HostValues.deeper(depth)) }
        when Hash then given.each { |name, value| read_one(name.to_s.downcase, value, into, view) }
        else raise Options::Problem, "must be a hash of HTML attributes." unless given.nil?
        end
        into
      end

      def merge(html, added, tag = nil)
        html.scan(TAG) do |closing, name, inside, slash|
          next if name.nil? || closing == "/" || (tag && name.downcase != tag)

          before, after = Regexp.last_match.pre_match, Regexp.last_match.post_match
          merged = inside.scan(ATTRIBUTE).to_h { |key, double, single, bare| [key, double || (single || bare)&.gsub('"', "&quot;") || true] }
          added.each { |key, value| add(merged, key, value == true || CGI.escapeHTML(value)) }
          return "#{before}<#{name}#{merged.map { |key, value| value == true ? " #{key}" : %( #{key}="#{value}") }.join}#{slash}>#{after}"
        end
        html
      end

      # Browsers skip control characters in a scheme.
      def url(address)
        address.delete("\0- ").match?(/\A(java|vb)script:/i) ? "about:invalid" : address
      end

      private

      def read_one(name, value, into, view = nil)
        raise Options::Problem, %(has "#{name}", which is not an attribute name.) unless name.match?(/\A[a-z_:@][\w:.@-]*\z/)
        raise Options::Problem, %(has "#{name}", which would run inline script: use data-action.) if name.match?(/\A(on|srcdoc\z)/)

        value = HostValues.address(value, view) if name.match?(URLS) && value && value != true
        case value
        when nil then nil
        when true, false then name.match?(SPELLED) ? add(into, name, value.to_s) : value && add(into, name, true)
        when Array, Set then add(into, name, name.match?(TOKEN_LISTS) ? HostValues.data(value).compact_blank.join(" ") : json(value))
        when Hash
          return add(into, name, json(value)) unless %w[data aria].include?(name)

          value.each { |key, entry| read_one("#{name}-#{key.to_s.tr("_", "-").downcase}", entry, into) }
        else add(into, name, name.match?(URLS) ? url(HostValues.source(value)) : HostValues.source(value))
        end
      end

      def json(value)
        JSON.generate(HostValues.data(value).as_json, max_nesting: false)
      end

      def add(attributes, name, value)
        own = attributes[name]
        attributes[name] =
          if !own.is_a?(String) || own.blank? || value == true then value
          elsif name == "style" then "#{own.strip.chomp(";")};#{value}"
          elsif name.match?(TOKEN_LISTS) then "#{own.strip} #{value}"
          else value
          end
      end
    end
  end
end
