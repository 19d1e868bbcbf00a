module ProductsHelper
  def status_badge(product)
    polaris_badge content: Product::STATUSES.key(product.status), tone: { "active" => :success, "draft" => :info }[product.status]
  end

  def stock_props(product)
    { initial_stock: product.stock, save_url: product_stock_path(product) }
  end
end
