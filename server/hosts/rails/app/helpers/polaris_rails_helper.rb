# frozen_string_literal: true

# Forms, flash messages and buttons that post, in Polaris' look.
module PolarisRailsHelper
  # The flash keys that are messages, and whether each is an error. Other keys may hold an app's data.
  FLASH_ERRORS = { "notice" => false, "success" => false, "info" => false, "warning" => false, "alert" => true, "error" => true }.freeze

  # form_with, for a form whose button shows that it is working and that cannot be sent twice.
  def polaris_form_with(**options, &block)
    html = options[:html].to_h.symbolize_keys
    data = html[:data].to_h.merge(options[:data].to_h).symbolize_keys
    data[:controller] = token_list("polaris-form", data[:controller])

    form_with(**polaris_token_option(options[:url] || html[:action], options[:method] || html[:method]), **options, data: data, html: html.except(:data)) do |form|
      spinner = polaris_spinner(size: "small", accessibility_label: polaris.t("Button.spinnerAccessibilityLabel"))
      template = tag.template(tag.span(spinner, class: "Polaris-Button__Spinner"), data: { polaris_form_target: "spinner" })
      safe_join([block && capture(form, &block), template])
    end
  end

  # Rails' own forms, with what Polaris' buttons need of a form around them.
  def form_with(**)
    polaris_fit_form(super)
  end

  def form_tag(*)
    polaris_fit_form(super)
  end

  def polaris_link_to(...)
    polaris_link(...)
  end

  # A button in a form of its own, which needs no JavaScript and may stand inside another. It takes the button's options.
  def polaris_button_to(content, url = nil, method: :post, params: {}, form: {}, **options, &block)
    content, url = capture(&block), content if block
    raise PolarisHelper::OptionError, "Polaris button_to: the call takes the label, then the url." unless url

    fields = params.to_query.split("&").map { |pair| hidden_field_tag(*URI.decode_www_form(pair).first, id: nil) }
    action = url_for(url)
    button = polaris.with_attributes(polaris_button(content: content, submit: true, **options), { formaction: action })
    polaris_form(action: action, method: method, implicit_submit: false, content: [*fields, button],
      attributes: [form, { "data-polaris-button-to" => true }].compact)
  end

  # For the layout: the place that toasts are streamed to, with the flash in it.
  def polaris_flash_toasts
    polaris_toast_manager(content: polaris_toasts)
  end

  # For a frame or a stream: the flash as toasts. Each message is given once, however often a request asks.
  def polaris_toasts
    shown = request.env["polaris.toasts"] ||= Set.new
    toasts = FLASH_ERRORS.flat_map do |key, error|
      Array.wrap(flash[key]).grep(String).compact_blank.filter_map do |message|
        polaris_toast(content: message, error: error) if shown.add?([key, message])
      end
    end
    safe_join(toasts)
  end

  private

  # A token for this one action would be refused by a button with another, and no token is for another host.
  def polaris_token_option(url, method)
    return {} if !polaris.protected? || "get".casecmp?(method.to_s)

    { authenticity_token: !(url && polaris.is_elsewhere(url_for(url))) && form_authenticity_token }
  end

  def polaris_fit_form(form)
    html = form.to_str
    return form unless html.include?("polaris-")

    # Rails puts the form's method and token ahead of everything else.
    start, own, rest = html.match(/\A(<form\b[^>]*>)((?:<input\b[^>]*>)*)(.*)\z/m)&.captures
    return form unless start

    if rest.include?('data-controller="polaris-bulk-actions"')
      rest = rest.gsub('data-polaris-method="post"', 'name="_method" value="post"') if own.include?('name="_method"')
      field = polaris.forgery_field(CGI.unescapeHTML(start[/\saction="([^"]*)"/, 1].to_s))
      own = own.sub(/<input\b[^>]* name="#{request_forgery_protection_token}"[^>]*>/) { field } if field
    end
    shared = polaris_action_form if rest.include?('form="polaris-action-form"')
    polaris.unnest_forms([start, own, rest, shared].join.html_safe)
  end
end
