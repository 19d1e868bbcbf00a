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
      rest = source[body..].to_s.gsub(BUTTON_FORM) do |form|
        next form if form.start_with?("<template")

        button = form[%r{<button\b.*</button>}m].to_s
        id = CGI.unescapeHTML(form[/\A[^>]*?\sid="([^"]*)"/, 1] || unique_id(nil, "form"))
        moved << Attributes.merge(form.sub(button, "").sub(" data-polaris-button-to", ""), { "id" => id, "hidden" => true })
        Attributes.merge(button, { "form" => id })
      end
      [ source[...body], rest, *moved ].join.html_safe
    end
  end
end
