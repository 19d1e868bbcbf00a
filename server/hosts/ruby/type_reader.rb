module PolarisHelper
  # Reads a `types:` comment into the form that the data has.
  class TypeReader
    KINDS = %w[string number integer boolean node markup icon date attributes any].freeze

    #: (String, String) -> void
    def initialize(source, owner)
      @tokens = source.scan(/"(?:\\.|[^"\\])*"|-?[\w.]+|\[\]|\S/)
      @owner = owner
    end

    #: -> Hash[String, untyped]
    def declarations
      types = {}
      until @tokens.empty?
        name = word
        expect("=")
        types[name == "options" ? @owner : name] = union
      end
      types
    end

    private

    #: -> Hash[String, untyped]
    def union
      members = [ list ]
      members << list while take("|")
      enums, others = members.partition { |member| member["kind"] == "enum" }
      # Text that suits no member is reported against the first, and a mistyped icon needs the nearest icon.
      others.insert(others.dig(0, "kind") == "icon" ? 1 : 0, { "kind" => "enum", "values" => enums.flat_map { |enum| enum["values"] } }) if enums.any?
      others.one? ? others.fetch(0) : { "kind" => "union", "members" => others }
    end

    #: -> Hash[String, untyped]
    def list
      type = single
      type = { "kind" => "list", "item" => type } while take("[]")
      type
    end

    #: -> Hash[String, untyped]
    def single
      return union.tap { expect(")") } if take("(")
      return object if take("{")
      return { "kind" => "enum", "values" => [ literal ] } if @tokens.first.to_s.match?(/\A"./)
      return { "kind" => word } if KINDS.include?(@tokens.first)

      refuse("a type, or a value in double quotes,") unless @tokens.first.to_s.match?(/\A[A-Z]/)
      name = word
      return { "kind" => "ref", "name" => name } unless take("<")

      (name == "Options" ? { "kind" => "ref", "name" => word } : responsive(union)).tap { expect(">") }
    end

    #: (Hash[String, untyped]) -> Hash[String, untyped]
    def responsive(type)
      { "kind" => "union", "members" => [ type, { "kind" => "object", "fields" => %w[xs sm md lg xl].to_h { |size| [ size, { "type" => type } ] } } ] }
    end

    #: -> Hash[String, untyped]
    def object
      fields = {}
      until take("}")
        field = fields[word] = take("?") ? {} : { "required" => true }
        expect(":")
        field["type"] = union
        field["default"] = literal if take("=")
        take(",")
      end
      { "kind" => "object", "fields" => fields, "shorthand" => (word if take("shorthand")) }.compact
    end

    #: -> untyped
    def literal
      JSON.parse(@tokens.first.to_s).tap { @tokens.shift }
    rescue JSON::ParserError
      refuse("a value")
    end

    #: -> String
    def word
      refuse("a name") unless @tokens.first.to_s.match?(/\A\w+\z/)
      @tokens.shift.to_s
    end

    #: (String) -> bool
    def take(token)
      @tokens.first == token && !@tokens.shift.nil?
    end

    #: (String) -> void
    def expect(token)
      take(token) || refuse(token)
    end

    #: (String) -> bot
    def refuse(wanted)
      raise OptionError, "Polaris #{@owner}: its types comment needs #{wanted} at #{@tokens.empty? ? "its end" : @tokens.take(4).join(" ")}."
    end
  end
end
