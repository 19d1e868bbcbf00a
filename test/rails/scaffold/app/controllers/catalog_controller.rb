class CatalogController < ApplicationController
  def show
    @q = Lamp.ransack(params[:q])
    @lamps = @q.result.order(:id).page(params[:page]).per(3)
  end

  def update
    redirect_to catalog_path, notice: "Chose #{Lamp.where(id: params[:ids]).order(:name).pluck(:name).to_sentence}", status: 303
  end
end
