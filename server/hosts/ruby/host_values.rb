require "nokogiri"

module PolarisHelper
  # What Ruby's and Rails' own values stand for: text, markup, a list, data or an address.
  module HostValues
    DEPTH = 200
    ITEMS = 1_000_000
    CHARACTERS = 50_000_000
    REPEATS = 10_000
    DIGITS = 1_000
    ELEMENT = %r{</[a-z]|<(br|hr|img|input)\b}i

    class << self
      #: (untyped) -> String
      def text(value)
        return plain(value) if value.instance_of?(String)
        return number(value) if value.is_a?(Numeric)
        return value.to_plain_text if value.respond_to?(:to_plain_text)

        own = own_text(value) || wrong("text", value)
        return plain(String.new(own)) unless own.html_safe?

        own.match?(ELEMENT) ? without_tags(own.to_str) : unescape(own.to_str)
      end

      # As `text`, but markup gives its source.
      #: (untyped) -> String
      def string(value)
        value.is_a?(String) && value.html_safe? ? String.new(value) : text(value)
      end

      # As `text`, where elements are the data, as in a field for HTML.
      #: (untyped) -> String
      def source(value)
        return value.try(:to_html) || value.body&.to_html.to_s if value.respond_to?(:to_plain_text)

        value.is_a?(String) && value.html_safe? && value.match?(ELEMENT) ? String.new(value) : text(value)
      end

      # What ERB would print, unless that is only a description of the object.
      #: (untyped) -> untyped
      def own_text(value)
        return value if value.is_a?(String)
        return if value == true || value == false || value.is_a?(Hash) || many?(value) || value.respond_to?(:permitted?)

        own = value.to_s
        own unless own.start_with?("#<")
      end

      #: (String) -> String
      def without_tags(html)
        unescape(html.gsub(%r{<br\s*/?>}i, " ").gsub(Attributes::TAG, "").gsub(/[ \t\r\n]+/, " ").strip)
      end

      # Whether a value is several, wherever it goes. A struct or a range is a list only where one is asked for.
      #: (untyped) -> bool
      def many?(value)
        !(value.is_a?(Hash) || value.is_a?(Struct) || value.is_a?(Range)) && value.is_a?(Enumerable)
      end

      #: (untyped) -> Array[untyped]
      def items(list)
        # `take` on a relation would run a query of its own.
        items = list.respond_to?(:to_ary) ? list.to_ary : list.each_entry.take(ITEMS + 1).to_a
        items.size > ITEMS ? over(ITEMS, "items") : items
      end

      # A value for JSON, within the limits.
      #: (untyped, ?Integer) -> untyped
      def data(value, depth = 0)
        case value
        when Hash then value.transform_values { |entry| data(entry, deeper(depth)) }
        when Array, Set, Enumerator then items(value).map { |entry| data(entry, deeper(depth)) }
        else value
        end
      end

      # What `link_to` would make of a record, a list, a hash or an attachment.
      #: (untyped, untyped) -> untyped
      def address(value, view)
        return if value.respond_to?(:attached?) && !value.attached?
        return value unless view && (value.respond_to?(:to_model) || value.is_a?(Class) || value.is_a?(Symbol) || !own_text(value))

        begin
          view.url_for(value)
        rescue StandardError => error
          raise Options::Problem, "is #{describe(value)}, for which Rails has no address: #{error.message.truncate(160)}"
        end
      end

      #: (Integer) -> Integer
      def deeper(depth)
        return depth + 1 if depth < DEPTH

        raise Options::Problem, "is nested deeper than the limit of #{DEPTH} levels, or contains itself."
      end

      #: (String, untyped) -> bot
      def wrong(expected, value)
        raise Options::Problem, "must be #{expected}, not #{describe(value)}."
      end

      private

      # Text from a socket or a file may be marked as binary, or be broken.
      #: (String) -> String
      def plain(text)
        over(CHARACTERS, "characters") if text.bytesize > CHARACTERS && text.size > CHARACTERS
        return text if text.ascii_only? || (text.encoding == Encoding::UTF_8 && text.valid_encoding?)

        (text.encoding == Encoding::BINARY ? text.dup.force_encoding("UTF-8") : text.encode("UTF-8", invalid: :replace, undef: :replace)).scrub
      end

      #: (untyped) -> String
      def number(value)
        wrong("text or a finite number", value) unless value.finite?
        return value.exponent.abs > DIGITS ? over(DIGITS, "digits") : value.to_s("F").delete_suffix(".0") if value.is_a?(BigDecimal)

        (value == value.to_i ? value.to_i : value.to_f).to_s
      end

      #: (String) -> String
      def unescape(html)
        return String.new(html) unless html.include?("&")

        # CGI knows the numbered characters, and only five by name.
        html.gsub(/&(#?\w+);/) { |entity| Nokogiri::HTML4::NamedCharacters[entity[1..-2]]&.chr("UTF-8") || CGI.unescapeHTML(entity) }
      end

      #: (untyped) -> String
      def describe(value)
        case value
        when String then value.first(60).inspect
        when Numeric, Symbol, true, false, nil then value.inspect
        when Array then "a list"
        when Hash then "a hash"
        else "an object of the class #{value.class}"
        end
      end

      #: (Integer, String) -> bot
      def over(limit, unit)
        raise Options::Problem, "is over the limit of #{ActiveSupport::NumberHelper.number_to_delimited(limit, delimiter: ",")} #{unit}."
      end
    end
  end
end
