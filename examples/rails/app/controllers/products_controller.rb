class ProductsController < ApplicationController
  PAGE_SIZE = 10

  before_action :find_product, only: %i[edit update destroy]

  def index
    @count = filtered_products.count
    @last_page = [@count.fdiv(PAGE_SIZE).ceil, 1].max
    @page = params[:page].to_s.to_i.clamp(1, @last_page)
    @products = filtered_products.includes(:vendor).order(:title, :id).offset((@page - 1) * PAGE_SIZE).limit(PAGE_SIZE)
  end

  def new
    @product = Product.new
    render :form
  end

  def edit
    render :form
  end

  def create
    @product = Product.new
    update
  end

  def update
    if @product.update(product_params)
      redirect_to edit_product_path(@product), notice: "Product saved", status: :see_other
    else
      render :form, status: 422
    end
  end

  def destroy
    @product.destroy!
    redirect_to products_path, notice: "Product deleted", status: :see_other
  end

  private

  def find_product
    @product = Product.find(params[:id])
  end

  def product_params
    params.require(:product).permit(
      :title, :description, :price, :taxable, :status, :available_on, :vendor_id,
      channels: [], photos: [], price_lists: [], variants_attributes: %i[id name sku _destroy]
    )
  end
end
