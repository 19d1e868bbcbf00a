# frozen_string_literal: true

# Points shopify_app at the stand-in that `stimulus-polaris admin` starts, and does nothing without it.
# Only addresses change: the gem checks and exchanges the stand-in's tokens as it does Shopify's.
class PolarisStandIn
  ORIGIN = ENV["POLARIS_ADMIN_URL"].presence
  LOOPBACK = %r{\Ahttp://(localhost|127\.0\.0\.1|\[::1\]):\d+\z}
  APP_BRIDGE = "https://cdn.shopify.com/shopifycloud/app-bridge.js"
  ADMIN = %r{\Ahttps://(admin\.shopify\.com/store/[^/]+|[^/]+\.myshopify\.com/admin)(?=/apps/|/oauth/install)}

  # shopify_api's requests, for token exchange and the Admin API.
  module Requests
    protected
      #: (untyped) -> String
      def request_url(request)
        super.sub(%r{\Ahttps://[^/]+}, ORIGIN)
      end
  end

  #: () -> void
  def self.check
    secret = ShopifyApp.configuration.secret.to_s.start_with?("stand-in-")
    if (ORIGIN || secret) && !Rails.env.local?
      raise "#{ORIGIN ? "POLARIS_ADMIN_URL" : "The API secret"} belongs to the stand-in admin, which must not be trusted in #{Rails.env}."
    end
    return unless ORIGIN

    raise "POLARIS_ADMIN_URL must be a loopback origin, such as http://127.0.0.1:3300." unless LOOPBACK.match?(ORIGIN)
    raise "With the stand-in admin, shopify_app must take its secret from SHOPIFY_API_SECRET." unless secret
  end

  #: (untyped) -> void
  def initialize(app)
    @app = app
  end

  # The gem's own pages and headers name Shopify's hosts, so each response is changed on its way out.
  #: (Hash[String, untyped]) -> Array[untyped]
  def call(env)
    status, headers, body = @app.call(env)
    change(headers, "Location") { |url| url.sub(ADMIN, ORIGIN).sub(%r{\A#{ORIGIN}\K/oauth/install.*}, "/") }
    change(headers, "Link") { |links| links.gsub(APP_BRIDGE, script) }
    change(headers, "Content-Security-Policy") { |policy| policy.gsub(APP_BRIDGE, script).sub("frame-ancestors", "\\0 #{ORIGIN}") }
    [ status, headers, headers["Content-Type"].to_s.start_with?("text/html") ? page(body, headers) : body ]
  end

  private
    #: () -> String
    def script
      "#{ORIGIN}/app-bridge.js"
    end

    #: (Hash[String, untyped], String) { (String) -> String } -> void
    def change(headers, name, &block)
      headers[name] = block.call(headers[name]) if headers[name]
    end

    #: (untyped, Hash[String, untyped]) -> Array[String]
    def page(body, headers)
      html = "".b
      body.each { |part| html << part.b }
      html.gsub!(/(<script\s[^<>]*\bsrc=["'])#{Regexp.escape(APP_BRIDGE)}/) { $1 + script }
      change(headers, "Content-Length") { html.bytesize.to_s }
      [ html ]
    ensure
      body.close if body.respond_to?(:close)
    end
end

Rails.application.config.after_initialize { PolarisStandIn.check }

if PolarisStandIn::ORIGIN
  ShopifyAPI::Clients::HttpClient.prepend(PolarisStandIn::Requests)
  Rails.application.config.middleware.insert_before ActionDispatch::ContentSecurityPolicy::Middleware, PolarisStandIn
end
