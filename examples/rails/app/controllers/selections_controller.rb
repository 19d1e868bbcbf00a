# The index table's bulk actions.
class SelectionsController < ApplicationController
  def show
    send_data selected.order(:title).to_json(only: %i[title price status stock]), filename: "products.json"
  end

  def update
    finish selected.update_all(status: "archived"), "archived"
  end

  def destroy
    finish selected.destroy_all.size, "deleted"
  end

  private

  def selected
    params[:select_all] == "true" ? filtered_products : Product.where(id: params[:ids])
  end

  def finish(count, verb)
    redirect_to products_path(filters), notice: "#{helpers.pluralize(count, "product")} #{verb}", status: :see_other
  end
end
