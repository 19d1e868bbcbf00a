module PolarisHelper
  # What the options of a form's fields mean beyond their types: errors, choices and values.
  module FieldValues
    TIME_FORMATS = { "date" => "%F", "datetime-local" => "%FT%T", "time" => "%T", "month" => "%Y-%m", "week" => "%G-W%V" }.freeze
    DECIMAL = /\A-?\d+(\.\d{1,99})?\z/

    class << self
      # One message a line.
      #: (untyped, ?Integer) -> untyped
      def messages(value, depth = 0)
        return value.full_message if error?(value)
        return value.message if value.is_a?(Exception)
        return value unless HostValues.many?(value)

        lines = HostValues.items(value).map { |item| messages(item, HostValues.deeper(depth)) }.compact_blank
        lines.map { |line| ERB::Util.html_escape(line.is_a?(String) ? line : HostValues.text(line)) }.join("<br>").html_safe
      end

      # An Active Model error. Ruby's exceptions have a `full_message` too, with the backtrace in it.
      #: (untyped) -> bool
      def error?(value)
        value.respond_to?(:full_message) && value.respond_to?(:attribute) && !value.is_a?(Exception)
      end

      # Pairs and hashes give the label first, as for `options_for_select` and `grouped_options_for_select`.
      #: (untyped) -> untyped
      def choices(value)
        value = value.to_a if value.is_a?(Hash) && !(value.key?(:label) && value.key?(:value))
        return value unless HostValues.many?(value)

        HostValues.items(value).map do |choice|
          next choice unless choice.is_a?(Array) && choice.size == 2

          label, entry = choice
          entry.is_a?(Enumerable) ? { title: label, options: entry } : { label: label.in?([ true, false ]) ? label.to_s : label, value: entry.nil? ? "" : entry }
        end
      end

      # A time takes the one form that an input of this type keeps. A browser empties the input for any other.
      #: (untyped, untyped) -> untyped
      def value(value, type)
        return value.to_s if value == true || value == false
        return value.strftime(TIME_FORMATS[type.to_s]) if value.respond_to?(:strftime) && TIME_FORMATS.key?(type.to_s)

        value.html_safe? || value.respond_to?(:to_plain_text) ? HostValues.source(value) : value
      end

      # Spells what is chosen as the choices do, so that 7.5 chooses "7.50", and a record its id, and not the first of them.
      #: (untyped, untyped, Array[untyped]) -> untyped
      def as_offered(chosen, given, choices)
        offered = values_of(choices).to_set
        originals = given.is_a?(Set) ? given.to_a : Array.wrap(given)
        decimals = offered.grep(DECIMAL).index_by(&:to_r)
        spelled = Array.wrap(chosen).zip(originals).map do |choice, original|
          text = choice.is_a?(Hash) ? choice[:value] : choice
          text = original.id.to_s if original.respond_to?(:to_key) && offered.include?(original.id.to_s)
          text = decimals.fetch(text.to_r, text) if !offered.include?(text) && DECIMAL.match?(text)
          choice.is_a?(Hash) ? choice.merge(value: text) : text
        end
        chosen.is_a?(Array) ? spelled : spelled.first
      end

      private

      #: (Array[untyped]) -> Array[untyped]
      def values_of(choices)
        choices.flat_map { |choice| choice[:options] ? values_of(choice[:options]) : choice[:value] || choice[:label] }
      end
    end
  end
end
