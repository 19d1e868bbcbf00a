module PolarisHelper
  # What each partial takes: what its `types:` comment says, or the data for a copy that has no such comment.
  class Types
    COMMENT = /<%#\s*types:[^\n]*\n(.*?)%>/m
    # By a template's path. Rails makes new template objects whenever a view changes, which outdates the entry.
    FIELDS = ::Concurrent::Map.new

    #: (untyped) -> void
    def initialize(lookup)
      @lookup = lookup
      @fields = {}
      @declared = {}
      @linked = {}
    end

    #: (String) -> Hash[Symbol, untyped]
    def fields(partial)
      @fields[partial] ||= begin
        template = template_of(partial)
        key = template ? template.identifier : partial
        known = FIELDS[key]
        known = FIELDS[key] = [ template, named(partial)["fields"].transform_keys(&:to_sym) ] unless known && known[0].equal?(template)
        known[1]
      end
    end

    private

    # A type with the types that it names put in. It is noted before it is filled, as it may name itself.
    #: (String) -> Hash[String, untyped]
    def named(name)
      @linked.fetch(name) do
        type = declared(DATA.fetch("owners", {}).fetch(name, name))[name] || @declared.each_value.filter_map { |types| types[name] }.first
        (@linked[name] = {}).merge!(link(type || TYPES.fetch(name) { raise OptionError, "Polaris: no types comment declares #{name}." }))
      end
    end

    #: (Hash[String, untyped]) -> Hash[String, untyped]
    def link(type)
      case type["kind"]
      when "ref" then named(type["name"])
      when "list" then type.merge("item" => link(type["item"]))
      when "union" then type.merge("members" => type["members"].map { |member| link(member) })
      when "object" then type.merge("fields" => type["fields"].transform_values { |field| field.merge("type" => link(field["type"])) })
      else type
      end
    end

    #: (String) -> Hash[String, untyped]
    def declared(owner)
      @declared[owner] ||= TypeReader.new(template_of(owner)&.source.to_s[COMMENT, 1].to_s, owner).declarations
    end

    #: (String) -> untyped
    def template_of(name)
      @lookup.find_all(name, [ FOLDER ], true, [], formats: [ :html ]).first
    end
  end
end
