module PolarisHelper
  # Checks options against the partial's header and returns them in one form: strings for symbols, symbols for keys.
  class Options
    class Problem < StandardError
      attr_accessor :path
    end

    ADDRESS = /(\A|_)(url|href|src|source|image)\z|\Aaction\z/
    NUMBER = /\A-?(\d+(\.\d+)?|\.\d+)(e[-+]?\d+)?\z/i

    class << self
      def unknown(name, allowed)
        raise Problem, %(has the unknown option "#{name}". #{suggest(name.to_s, allowed)})
      end

      def not_one_of(name, allowed, what)
        raise Problem, %(is "#{name.first(60)}", which is not #{what}. #{suggest(name.first(60), allowed)})
      end

      # Before version 8 of the icons, names ended in Major or Minor, and some began otherwise too.
      def not_an_icon(name)
        renamed = DATA.fetch("renamedIcons", {})
        stem = name[/\A(\w+)M(?:aj|in)or\z/, 1]
        present = "#{renamed[name] || renamed[stem] || stem}Icon"
        raise Problem, %(is "#{name}", an old name of the icon that is now "#{present}".) if stem && ICONS.key?(present)

        not_one_of(name, ICONS.keys, "a Polaris icon")
      end

      private

      def suggest(wrong, allowed)
        simple = ->(name) { name.downcase.gsub(/[-_ ]|icon\z/, "") }
        distance = ->(name) { DidYouMean::Levenshtein.distance(simple.(wrong), simple.(name)) }
        nearest = allowed.min_by(&distance)
        listed = allowed.size <= 200
        near = nearest && (!listed || distance.(nearest) <= simple.(nearest).size / 2)
        [(%(Did you mean "#{nearest}"?) if near), ("Allowed: #{allowed.join(", ")}." if listed)].compact.join(" ")
      end
    end

    def initialize(view)
      @view = view
      @depth = -1
    end

    # Checks options that have symbols for keys. The block gives each one's declaration.
    def fields(given)
      checked = given.to_h { |name, value| [name, field(name, yield(name), value, given[:type])] }
      choices = checked[:options] || checked[:choices]
      name = checked[:selected] ? :selected : :value
      checked[name] = FieldValues.as_offered(checked[name], given[name], choices) if choices.is_a?(Array) && checked[name] && checked[name] != true
      checked
    end

    private

    def field(name, field, value, input_type)
      unless value.nil?
        checked = within(".#{name}") do
          value = read(name, field["type"], value, input_type) unless value.instance_of?(String) && !value.empty?
          check(field["type"], value) unless value.nil?
        end
      end
      raise Problem, %(needs the option "#{name}".) if checked.nil? && field["required"]

      checked.nil? ? field["default"] : checked
    end

    # What an option's name says about its value, before its type is checked.
    def read(name, type, value, input_type)
      # An empty field submits "", which is no date and no number.
      return takes?(type, "date", "number", "integer") && !takes?(type, "string", "node") ? nil : value if value == ""

      case name
      when :error, :message then takes?(type, "node") ? FieldValues.messages(value) : value
      when :options, :choices then takes?(type, "list") ? FieldValues.choices(value) : value
      when :value, :min, :max, :selected
        return ends(type, value) if value.is_a?(Range)

        name != :selected && takes?(type, "string") ? FieldValues.value(value, input_type) : value
      when ADDRESS then takes?(type, "string") && !(value.is_a?(Symbol) && takes?(type, "icon")) ? HostValues.address(value, @view) : value
      else value
      end
    end

    # A slider and a calendar take a range's two ends.
    def ends(type, range)
      return range unless takes?(type, "number", "date")

      last = range.exclude_end? && range.end.is_a?(Date) ? range.end - 1 : range.end
      takes?(type, "list") ? [range.begin, last] : { start: range.begin, end: last }
    end

    def check(type, value)
      case type["kind"]
      when "any" then HostValues.data(value)
      when "ref" then check(TYPES[type["name"]], value)
      when "string" then HostValues.text(value)
      when "node", "markup" then node(value)
      when "boolean" then [true, false].include?(value) ? value : HostValues.wrong("true or false", value)
      when "number", "integer" then number(value, type["kind"])
      when "date" then day(value) || raise(Problem, "is #{HostValues.text(value).first(60).inspect}, which is not a date as YYYY-MM-DD.")
      when "icon" then ICONS.key?(name = HostValues.text(value)) ? name : Options.not_an_icon(name)
      when "enum" then type["values"].include?(name = HostValues.text(value)) ? name : Options.not_one_of(name, type["values"], "allowed")
      when "attributes" then Attributes.read(value, {}, @view)
      when "list" then list(type["item"], value)
      when "object" then object(type, value)
      when "union" then check(member_for(type, value), value)
      end
    end

    def node(value, depth = 0)
      return if value == false || value.nil?
      return HostValues.text(value) if value.instance_of?(String) || value.is_a?(Numeric)
      return value.to_s if value.html_safe?
      return @view.render(value) if value.respond_to?(:render_in)
      return node(FieldValues.messages(value)) if value.respond_to?(:full_messages) || FieldValues.error?(value)
      return HostValues.items(value).map { |item| ERB::Util.html_escape(node(item, HostValues.deeper(depth))) }.join.html_safe if HostValues.many?(value)

      own = HostValues.own_text(value) || HostValues.wrong("text", value)
      own.html_safe? ? own : HostValues.text(own)
    end

    def number(value, kind)
      number = value.is_a?(String) && value.match?(NUMBER) ? value.to_f : value
      HostValues.wrong("a number", value) unless number.is_a?(Numeric) && number.to_f.finite?
      return number.to_i if number == number.to_i

      kind == "integer" ? HostValues.wrong("a whole number", value) : number.to_f
    end

    def day(value)
      text = value.respond_to?(:strftime) ? value.strftime("%F") : HostValues.text(value)
      text if text.match?(/\A\d{4}-\d\d-\d\d\z/) && Date.valid_date?(*text.split("-").map(&:to_i), Date::GREGORIAN)
    end

    def list(item, value)
      HostValues.wrong("a list", value) unless value.is_a?(Enumerable) && !value.is_a?(Hash)
      HostValues.items(value).each_with_index.map do |entry, index|
        within("[#{index}]") do
          next check(item, entry) unless entry.nil?
          raise Problem, "is missing." if alternatives(item).none? { |type| type["kind"] == "node" || type["shorthand"] }

          check(item, "")
        end
      end
    end

    def object(type, value)
      declared = type["fields"]
      given = hash_of(value, declared) || (type["shorthand"] ? { type["shorthand"] => value } : HostValues.wrong("a hash", value))
      given = given.to_hash.transform_keys { |key| key.to_s.to_sym }
      given = Spellings.new(@view, declared.keys.map(&:to_sym)).read(given) unless given.all? { |name, _| declared.key?(name.name) }
      declared.each { |name, field| given[name.to_sym] = nil if (field["required"] || field.key?("default")) && !given.key?(name.to_sym) }
      fields(given) { |name| declared[name.name] }.compact
    end

    # A hash, or a struct or the like whose members are all among these fields.
    def hash_of(value, declared)
      return value if value.is_a?(Hash)
      return unless value.respond_to?(:deconstruct_keys) && value.respond_to?(:members) || value.respond_to?(:each_pair) && value.try(:permitted?) != false

      value.to_h.then { |members| members if members.each_key.all? { |name| declared.key?(name.to_s) } }
    end

    def member_for(union, value)
      members = alternatives(union)
      (members.find { |type| type["kind"] == "date" } if value.respond_to?(:strftime)) ||
        members.find { |type| suits?(type, value) } ||
        (HostValues.own_text(value) && members.find { |type| !%w[boolean list].include?(type["kind"]) }) ||
        HostValues.wrong(members.map { |type| type["kind"] }.join(" or "), value)
    end

    def suits?(type, value)
      kind = type["kind"]
      return kind == "boolean" if [true, false].include?(value)
      return %w[number integer node].include?(kind) if value.is_a?(Numeric)
      return !hash_of(value, type["fields"]).nil? if kind == "object"
      return false if value.is_a?(Hash)
      return %w[list node].include?(kind) if value.is_a?(Enumerable)
      return %w[markup node].include?(kind) if value.html_safe? || value.respond_to?(:render_in)
      return type["values"].include?(value.to_s) if kind == "enum"
      return !day(value).nil? if kind == "date"

      kind == "icon" ? ICONS.key?(value.to_s) : %w[string node].include?(kind)
    end

    def takes?(type, *kinds)
      alternatives(type).any? { |member| kinds.include?(member["kind"]) }
    end

    def alternatives(type)
      return alternatives(TYPES[type["name"]]) if type["kind"] == "ref"

      type["kind"] == "union" ? type["members"].flat_map { |member| alternatives(member) } : [type]
    end

    def within(step)
      outer = @depth
      @depth = HostValues.deeper(outer)
      yield
    rescue Problem => problem
      problem.path = "#{step}#{problem.path}".truncate(80, omission: "…")
      raise
    ensure
      @depth = outer
    end
  end
end
