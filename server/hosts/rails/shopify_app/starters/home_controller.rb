class HomeController < AuthenticatedController
  #: () -> void
  def index
    @shop_domain = current_shopify_domain
  end
end
