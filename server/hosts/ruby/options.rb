module PolarisHelper
  # Checks options against the partial's header and returns them in one form: strings for symbols, symbols for keys.
  module Options
    class Problem < StandardError
      attr_accessor :path
    end

    class << self
      def check(type, value)
        case type["kind"]
        when "any" then value
        when "ref" then check(TYPES[type["name"]], value)
        when "string" then string(value)
        when "node", "markup" then node(value)
        when "boolean" then [true, false].include?(value) ? value : wrong("true or false", value)
        when "number", "integer" then number(value, type["kind"])
        when "date" then date(value)
        when "icon" then ICONS.key?(name = string(value)) ? name : not_one_of(name, ICONS.keys, "a Polaris icon")
        when "enum" then type["values"].include?(name = string(value)) ? name : not_one_of(name, type["values"], "allowed")
        when "attributes" then Attributes.read(value)
        when "list" then list(type["item"], value)
        when "object" then object(type, value)
        when "union" then check(member_for(type, value), value)
        end
      end

      def field(name, field, value)
        checked = within(".#{name}") { check(field["type"], value) } unless value.nil?
        raise Problem, %(needs the option "#{name}".) if checked.nil? && field["required"]

        checked.nil? ? field["default"] : checked
      end

      def unknown(name, allowed)
        raise Problem, %(has the unknown option "#{name}". #{suggest(name.to_s, allowed)})
      end

      def string(value)
        return value if value.instance_of?(String)
        return number(value, "number").to_s if value.is_a?(Numeric)
        return wrong("text", value) if [true, false].include?(value) || value.is_a?(Proc) || value.is_a?(Enumerable)

        String.new(value.to_s)
      end

      def not_one_of(name, allowed, what)
        raise Problem, %(is "#{name}", which is not #{what}. #{suggest(name, allowed)})
      end

      private

      def node(value)
        return if value == false || value.nil?
        return value.to_s if value.html_safe? && !value.is_a?(Numeric)
        return string(value) unless value.is_a?(Array)

        value.map { |item| ERB::Util.html_escape(node(item)) }.join.html_safe
      end

      def number(value, kind)
        number = value.is_a?(String) && value.match?(/\A-?\d+(\.\d+)?\z/) ? value.to_f : value
        wrong("a number", value) unless number.is_a?(Numeric) && number.finite?
        return number.to_i if number == number.to_i

        kind == "integer" ? wrong("a whole number", value) : number.to_f
      end

      def date(value)
        text = value.respond_to?(:strftime) ? value.strftime("%F") : string(value)
        return text if text.match?(/\A\d{4}-\d\d-\d\d\z/) && Date.valid_date?(*text.split("-").map(&:to_i), Date::GREGORIAN)

        raise Problem, "is #{text.inspect}, which is not a date as YYYY-MM-DD."
      end

      def list(item, value)
        wrong("a list", value) unless list?(value)
        value.each_with_index.map do |entry, index|
          within("[#{index}]") do
            next check(item, entry) unless entry.nil?
            raise Problem, "is missing." if alternatives(item).none? { |type| type["kind"] == "node" || type["shorthand"] }

            check(item, "")
          end
        end
      end

      def object(type, value)
        fields = type["fields"]
        value = type["shorthand"] ? { type["shorthand"] => value } : wrong("a hash", value) unless value.is_a?(Hash)
        checked = value.to_hash.to_h do |key, entry|
          [key.to_sym, field(key, fields[key.to_s] || unknown(key, fields.keys), entry)]
        end
        fields.each do |name, declared|
          checked[name.to_sym] = field(name, declared, nil) if (declared["required"] || declared.key?("default")) && !checked.key?(name.to_sym)
        end
        checked.compact
      end

      def member_for(union, value)
        members = alternatives(union)
        text = !(value.is_a?(Enumerable) || [true, false].include?(value))
        members.find { |type| suits?(type, value) } ||
          (text && members.find { |type| !%w[boolean list].include?(type["kind"]) }) ||
          wrong(members.map { |type| type["kind"] }.join(" or "), value)
      end

      def suits?(type, value)
        kind = type["kind"]
        return kind == "boolean" if [true, false].include?(value)
        return %w[number integer node].include?(kind) if value.is_a?(Numeric)
        return kind == "object" if value.is_a?(Hash)
        return %w[list node].include?(kind) if list?(value)
        return %w[markup node].include?(kind) if value.html_safe?
        return type["values"].include?(value.to_s) if kind == "enum"

        kind == "icon" ? ICONS.key?(value.to_s) : %w[string node date].include?(kind)
      end

      def alternatives(type)
        return alternatives(TYPES[type["name"]]) if type["kind"] == "ref"

        type["kind"] == "union" ? type["members"].flat_map { |member| alternatives(member) } : [type]
      end

      def list?(value)
        value.is_a?(Enumerable) && !value.is_a?(Hash)
      end

      def within(step)
        yield
      rescue Problem => problem
        problem.path = "#{step}#{problem.path}"
        raise
      end

      def wrong(expected, value)
        raise Problem, "must be #{expected}, not #{value.inspect.truncate(60)}."
      end

      def suggest(wrong, allowed)
        simple = ->(name) { name.downcase.gsub(/[-_ ]|icon\z/, "") }
        distance = ->(name) { DidYouMean::Levenshtein.distance(simple.(wrong), simple.(name)) }
        nearest = allowed.min_by(&distance)
        listed = allowed.size <= 200
        near = nearest && (!listed || distance.(nearest) <= simple.(nearest).size / 2)
        [(%(Did you mean "#{nearest}"?) if near), ("Allowed: #{allowed.join(", ")}." if listed)].compact.join(" ")
      end
    end
  end
end
