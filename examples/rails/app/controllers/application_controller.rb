class ApplicationController < ActionController::Base
  helper_method :filters

  private

  def filters
    params.slice(:query, :status).permit(:query, status: []).to_h.compact_blank
  end

  def filtered_products
    Product.matching(query: filters[:query], statuses: Array(filters[:status]))
  end
end
