class StocksController < ApplicationController
  before_action { @product = Product.find(params[:product_id]) }

  def show
    render component: "StockCounter", props: helpers.stock_props(@product), camelize_props: true
  end

  def update
    if @product.update(stock: params[:stock])
      render json: { stock: @product.stock }
    else
      render json: { error: @product.errors.full_messages.to_sentence }, status: 422
    end
  end
end
