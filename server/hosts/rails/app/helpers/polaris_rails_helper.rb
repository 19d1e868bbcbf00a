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
    # A token for this one action would be refused by a button with another, such as a bulk action.
    token = form_authenticity_token if polaris.protected? && !"get".casecmp?((options[:method] || html[:method]).to_s)

    form_with(**{ authenticity_token: token }.compact, **options, data: data, html: html.except(:data)) do |form|
      spinner = polaris_spinner(size: "small", accessibility_label: polaris.t("Button.spinnerAccessibilityLabel"))
      template = tag.template(tag.span(spinner, class: "Polaris-Button__Spinner"), data: { polaris_form_target: "spinner" })
      safe_join([block && capture(form, &block), template])
    end
  end

  # A button in a form of its own, which needs no JavaScript. It takes the button's options.
  def polaris_button_to(content, url, method: :post, params: {}, form: {}, **options)
    fields = params.to_query.split("&").map { |pair| hidden_field_tag(*URI.decode_www_form(pair).first, id: nil) }
    button = polaris_button(content: content, submit: true, **options)
    polaris_form(action: url_for(url), method: method, implicit_submit: false, attributes: form, content: [*fields, button])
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
end
