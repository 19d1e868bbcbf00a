# frozen_string_literal: true

# Carries the flash across a redirect in its URL: encrypted and signed, for one user of one shop, and good for one use.
class PolarisSignedFlash
  class Overflow < StandardError; end

  # Rails keeps a parameter with "token" in its name out of the log. The polaris-flash controller knows the name too.
  PARAM = "flash_token"
  LIFETIME = 1.minute
  # Common proxies refuse a request line of 8 kB.
  MAX_BYTES = 6000
  # Remembers the used ones for an app whose cache store keeps nothing.
  MEMORY = ActiveSupport::Cache::MemoryStore.new(size: 1.megabyte)

  # `token` came with the request, if any did. `user` is the payload of the request's ID token.
  #: (untyped, ShopifyAPI::Auth::JwtPayload?) -> void
  def initialize(token, user)
    @purpose = [ user&.shop, user&.sub ].join(" ")
    @received = user && token.is_a?(String) ? redeem(token) : {}
  end

  #: (ActionDispatch::Flash::FlashHash) -> void
  def receive(flash)
    @received.each { |key, value| flash.now[key] = value }
  end

  # The token for the next request, if there is anything to say. A request that only redirects passes on what it got.
  #: (ActionDispatch::Flash::FlashHash) -> String?
  def hand_on(flash)
    messages = flash.to_hash.slice(*@received.keys).merge(flash.to_session_value&.fetch("flashes") || {})
    return if messages.empty?

    flash.clear
    token = encryptor.encrypt_and_sign([ SecureRandom.hex(8), messages ], purpose: @purpose, expires_in: LIFETIME)
    return token if token.bytesize <= MAX_BYTES

    raise Overflow, "The flash (#{messages.keys.join(", ")}) needs #{token.bytesize} bytes of a URL, and may have #{MAX_BYTES}."
  end

  private
    #: (String) -> Hash[String, untyped]
    def redeem(token)
      id, messages = encryptor.decrypt_and_verify(token, purpose: @purpose)
      id && first_use?("polaris/flash/#{id}") ? messages : {}
    rescue ActiveSupport::MessageEncryptor::InvalidMessage
      {}
    end

    # If the cache is down, a message may show twice, and is not lost.
    #: (String) -> bool
    def first_use?(key)
      store = Rails.cache.is_a?(ActiveSupport::Cache::NullStore) ? MEMORY : Rails.cache
      return false if store.exist?(key)

      store.write(key, true, expires_in: LIFETIME)
      true
    end

    #: () -> ActiveSupport::MessageEncryptor
    def encryptor
      key = Rails.application.key_generator.generate_key("polaris flash", 32)
      ActiveSupport::MessageEncryptor.new(key, cipher: "aes-256-gcm", serializer: :json, url_safe: true)
    end
end
