class ManualsController < AuthenticatedController
  PRODUCTS = "query($ids: [ID!]!) { nodes(ids: $ids) { ... on Product { id title } } }"

  before_action :set_manual, except: %i[ index new create ]

  rescue_from ActiveRecord::RecordNotFound do
    redirect_to manuals_path, alert: "That manual no longer exists.", status: :see_other
  end

  def index
    @shop_domain = current_shopify_domain
    @manuals = manuals.order(:id)
  end

  def show
  end

  def new
    @manual = manuals.new
    render_form
  end

  def edit
    render_form
  end

  def create
    @manual = manuals.new
    save
  end

  def update
    save
  end

  def destroy
    @manual.destroy!
    redirect_to manuals_path, notice: "Manual deleted", status: :see_other
  end

  def download
    send_data @manual.to_text, filename: "#{@manual.title.parameterize}.txt", type: :text
  end

  private
    # The token names the shop. Keeping to that shop's records is the app's job.
    def manuals
      Manual.where(shop_domain: current_shopify_domain)
    end

    def set_manual
      @manual = manuals.find(params[:id])
    end

    def save
      if @manual.update(params.expect(manual: [ :title, :body, :published, product_ids: [], files: [] ]))
        redirect_to edit_manual_path(@manual), notice: "Manual saved", status: :see_other
      else
        render_form status: :unprocessable_content
      end
    end

    def render_form(status: :ok)
      @products = @manual.product_ids.any? ? products(@manual.product_ids) : []
      render :form, status: status
    end

    # A product that the merchant has since deleted comes back as nil.
    def products(ids)
      client = ShopifyAPI::Clients::Graphql::Admin.new(session: current_shopify_session)
      client.query(query: PRODUCTS, variables: { ids: ids }).body.dig("data", "nodes").compact
    end
end
