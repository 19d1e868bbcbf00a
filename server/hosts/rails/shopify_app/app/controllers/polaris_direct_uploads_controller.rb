# frozen_string_literal: true

# Active Storage's direct uploads, with the admin's ID token in place of a CSRF token, which needs a cookie.
class PolarisDirectUploadsController < ActiveStorage::DirectUploadsController
  include ShopifyApp::EnsureHasSession
end
