module ApplicationCable
  class Connection < ActionCable::Connection::Base
    identified_by :shop_domain

    def connect
      self.shop_domain = ShopifyAPI::Auth::JwtPayload.new(request.params[:id_token].to_s).shop
    rescue ShopifyAPI::Errors::InvalidJwtTokenError
      reject_unauthorized_connection
    end
  end
end
