module PolarisHelper
  # Reads a `types:` comment into the form that the data has.
  class TypeReader
    KINDS = %w[string number integer boolean node markup icon date attributes any].freeze

    def initialize(source, owner)
      @tokens = source.scan(/"(?:\\.|[^"\\])*"|-?[\w.]+|\[\]|\S/)
      @owner = owner
    end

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

    def union
      members = [ list ]
      members << list while take("|")
      enums, others = members.partition { |member| member["kind"] == "enum" }
      # Text that suits no member is reported against the first, and a mistyped icon needs the nearest icon.
      others.insert(others.dig(0, "kind") == "icon" ? 1 : 0, { "kind" => "enum", "values" => enums.flat_map { |enum| enum["values"] } }) if enums.any?
      others.one? ? others[0] : { "kind" => "union", "members" => others }
    end

    def list
      type = single
      type = { "kind" => "list", "item" => type } while take("[]")
      type
    end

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

    def responsive(type)
      { "kind" => "union", "members" => [ type, { "kind" => "object", "fields" => %w[xs sm md lg xl].to_h { |size| [ size, { "type" => type } ] } } ] }
    end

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

    def literal
      JSON.parse(@tokens.first.to_s).tap { @tokens.shift }
    rescue JSON::ParserError
      refuse("a value")
    end

    def word
      refuse("a name") unless @tokens.first.to_s.match?(/\A\w+\z/)
      @tokens.shift.to_s
    end

    def take(token)
      @tokens.first == token && !@tokens.shift.nil?
    end

    def expect(token)
      take(token) || refuse(token)
    end

    def refuse(wanted)
      raise OptionError, "Polaris #{@owner}: its types comment needs #{wanted} at #{@tokens.empty? ? "its end" : @tokens.take(4).join(" ")}."
    end
  end
end

module PolarisHelper
  # What the partials' forms need from Rails: its CSRF token, its host, and how it reads a method.
  class Filters
    HOST = %r{\A(?:[a-z][\w+.-]*:[/\\]*|[/\\]{2,})([^/\\?#]*)}i
    # A form inside a template is not nested until a script puts it on the page.
    BUTTON_FORM = %r{(?<template><template\b(?>\g<template>|[^<]+|<(?!/template>))*</template>)|<form\b[^>]* data-polaris-button-to\b.*?</form>}m

    #: () -> bool
    def protected?
      @view.respond_to?(:protect_against_forgery?) && @view.protect_against_forgery?
    end

    # The CSRF token, for a form that stays on this host. It suits any action, because a button may have its own.
    #: (untyped) -> String?
    def forgery_field(action)
      return unless protected? && !is_elsewhere(action)

      @view.hidden_field_tag(@view.request_forgery_protection_token, @view.form_authenticity_token, id: nil)
    end

    # Whether an address is on another host than the request's.
    #: (untyped) -> bool
    def is_elsewhere(address)
      host = address.to_s.delete("\0- ")[HOST, 1]
      request = @view.try(:request)
      return false unless host && request

      [ request.host_with_port, "#{request.host}:#{request.port}" ].none? { |own| host.casecmp?(own) }
    end

    # The name of the field that tells the server that a POST stands for this method.
    #: (String) -> String
    def method_param(_method)
      "_method"
    end

    #: (untyped, String, untyped) -> String
    def replace_markup(markup, from, to)
      ERB::Util.html_escape(markup).to_str.gsub(from) { ERB::Util.html_escape(to) }.html_safe
    end

    # Browsers drop a form that is inside another, so those of polaris_button_to move behind it. Their buttons stay.
    #: (String) -> String
    def unnest_forms(markup)
      source = markup.to_str
      body = source.index(">")
      return markup unless body && source.index(" data-polaris-button-to", body)

      moved = []
      rest = source[body..].gsub(BUTTON_FORM) do |form|
        next form if form.start_with?("<template")

        button = form[%r{<button\b.*</button>}m]
        id = CGI.unescapeHTML(form[/\A[^>]*?\sid="([^"]*)"/, 1] || unique_id(nil, "form"))
        moved << Attributes.merge(form.sub(button, "").sub(" data-polaris-button-to", ""), { "id" => id, "hidden" => true })
        Attributes.merge(button, { "form" => id })
      end
      [ source[...body], rest, *moved ].join.html_safe
    end
  end
end
