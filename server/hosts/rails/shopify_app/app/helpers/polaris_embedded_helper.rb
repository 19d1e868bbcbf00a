# frozen_string_literal: true

# For pages inside the Shopify admin.
module PolarisEmbeddedHelper
  # App Bridge, set up from shopify_app. It goes before every other script.
  #: (**untyped) -> String
  def polaris_shopify_app_bridge(**options)
    shop = controller.send(:current_shopify_domain) if controller.respond_to?(:current_shopify_domain, true)
    polaris_app_bridge(api_key: ShopifyApp.configuration.api_key, shop: shop, **options)
  end

  # For the layout, above the page and before polaris_flash_toasts: the flash's errors, which stay until dismissed.
  #: () -> String
  def polaris_flash_banner
    tag.div(polaris_error_banner, id: "flash-banner", data: { controller: "polaris-flash" })
  end

  # For a frame or a stream, which has no layout: errors go to the banner, in place of older ones, and the rest to toasts.
  #: () -> String
  def polaris_flash_streams
    turbo_stream.update("flash-banner", polaris_error_banner) + turbo_stream.append("toasts", polaris_toasts)
  end

  private
    # Takes the errors from polaris_toasts, which leaves out what is in this set.
    #: () -> String
    def polaris_error_banner
      shown = request.env["polaris.toasts"] ||= Set.new
      messages = PolarisRailsHelper::FLASH_ERRORS.select { |_, error| error }.keys.flat_map do |key|
        Array.wrap(flash[key]).grep(String).compact_blank.select { |message| shown.add?([ key, message ]) }
      end
      return "".html_safe if messages.empty?

      banner = polaris_banner(tone: "critical", dismissible: true, content: safe_join(messages, tag.br))
      tag.div(banner, class: "Polaris-Page Polaris-FlashBanner", data: { polaris_flash_target: "banner", turbo_temporary: true })
    end
end
