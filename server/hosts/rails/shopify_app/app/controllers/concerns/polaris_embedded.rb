# frozen_string_literal: true

# For a controller that shopify_app authenticates, included after the gem's concern. Inside the admin's frame there are
# no cookies, and no page of another site may load. This keeps flash, I18n.locale and redirect_to working there.
# @requires_ancestor: ShopifyApp::AuthenticatedController
module PolarisEmbedded
  extend ActiveSupport::Concern

  included do
    #: self as untyped
    prepend_before_action :polaris_recall_locale
    before_action :polaris_receive_flash
  end

  private
    # Not a callback, which would miss a redirect from rescue_from.
    #: (*untyped) -> untyped
    def process_action(*args)
      super.tap { polaris_adapt_redirect if polaris_merchant_redirect? }
    end

    # The gem looks for the locale in the query, and then in the session. App Bridge sends the admin's with each fetch.
    #: () -> void
    def polaris_recall_locale
      session[:locale] ||= request.headers["Accept-Language"].to_s[/\A[a-z]{2,3}(-[A-Za-z]{2,4})?(?=[-,;]|\z)/]
    end

    #: () -> void
    def polaris_receive_flash
      polaris_flash.receive(flash)
      # Links that are built from the query, such as a next page, must not pass it on.
      [ params, request.query_parameters ].each { |query| query.delete(PolarisSignedFlash::PARAM) }
    end

    #: () -> PolarisSignedFlash
    def polaris_flash
      @polaris_flash ||= PolarisSignedFlash.new(request.query_parameters[PolarisSignedFlash::PARAM], jwt_payload)
    end

    # The redirects with which the gem asks for a token stay as they are.
    #: () -> bool
    def polaris_merchant_redirect?
      response.redirect? && response.location.present? && jwt_payload.present? &&
        !response.location.include?("/patch_shopify_id_token?")
    rescue ShopifyAPI::Errors::InvalidJwtTokenError
      false
    end

    #: () -> void
    def polaris_adapt_redirect
      url = Addressable::URI.join(request.base_url, response.location)
      if url.origin == Addressable::URI.parse(request.base_url).origin
        polaris_redirect_within(url)
      elsif polaris_page_request?
        polaris_leave_frame(url.to_s)
      end
    end

    #: (Addressable::URI) -> void
    def polaris_redirect_within(url)
      added = { PolarisSignedFlash::PARAM => polaris_flash.hand_on(flash) }.compact
      added.reverse_merge!(polaris_frame_params.except(*url.query_values&.keys)) if embedded? && !request.xhr?
      return if added.empty?

      kept = url.query.to_s.split("&").reject { |pair| pair.start_with?("#{PolarisSignedFlash::PARAM}=") }
      url.query = [ *kept, added.to_query ].join("&")
      response.location = url.to_s
    end

    # What App Bridge needs to start in a new document. Handing on the admin's token saves a trip to the bounce page.
    #: () -> Hash[String, untyped]
    def polaris_frame_params
      given = request.query_parameters.slice("host", "locale", "id_token")
      { "shop" => jwt_shopify_domain, "embedded" => "1", **given }
    end

    # A script's own fetch, say of a file in storage, follows its redirect as usual.
    #: () -> bool
    def polaris_page_request?
      request.xhr? ? request.headers["Accept"].to_s.include?("text/html") : embedded?
    end

    # The gem always answers with a page, which Turbo refuses as the answer to a form.
    #: (String) -> void
    def fullpage_redirect_to(url)
      return super unless request.xhr?

      head :ok
      polaris_leave_frame(url)
    end

    # App Bridge obeys the header at once, so a link that Turbo fetches on hover gets the page.
    #: (String) -> void
    def polaris_leave_frame(url)
      response.delete_header("Location")
      if request.xhr? && request.headers["X-Sec-Purpose"] != "prefetch"
        ShopifyApp::RedirectForEmbedded.add_app_bridge_redirect_url_header(url, response)
        response.status = :unauthorized
      else
        locals = { url: url, current_shopify_domain: jwt_shopify_domain }
        response.body = render_to_string("shopify_app/shared/redirect", layout: false, formats: :html, locals: locals)
        response.content_type = "text/html"
        response.status = :ok
        response.delete_header("X-Frame-Options")
      end
    end
end
