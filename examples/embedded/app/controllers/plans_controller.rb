class PlansController < AuthenticatedController
  def show
  end

  # Shopify's own page for choosing a plan, which cannot load in the app's frame.
  def create
    admin = ShopifyApp::Utils.unified_admin_path(current_shopify_domain.split(".").first)
    redirect_to "#{admin}/charges/care-manuals/pricing_plans", allow_other_host: true, status: :see_other
  end
end
