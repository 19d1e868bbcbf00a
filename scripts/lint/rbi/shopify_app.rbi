# typed: true

# What the kit uses of shopify_app and of the gems that come with it.
module ShopifyApp
  def self.configuration; end

  module EnsureHasSession; end

  module RedirectForEmbedded
    def self.add_app_bridge_redirect_url_header(url, response); end
  end

  class AuthenticatedController < ActionController::Base
    def embedded?; end
    def jwt_payload; end
    def jwt_shopify_domain; end
  end
end

class ShopifyAPI::Auth::JwtPayload
  def shop; end
  def sub; end
end

class ShopifyAPI::Clients::HttpClient; end
class ShopifyAPI::Errors::InvalidJwtTokenError < StandardError; end

class Addressable::URI
  def self.join(*urls); end
  def self.parse(url); end
  def query; end
  def query=(query); end
  def query_values; end
end

class AuthenticatedController < ShopifyApp::AuthenticatedController
  def current_shopify_domain; end
end

class ActiveStorage::DirectUploadsController < ActionController::Base; end

module PolarisEmbeddedHelper
  def turbo_stream; end
end
