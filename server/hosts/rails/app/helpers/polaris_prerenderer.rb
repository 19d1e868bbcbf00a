# frozen_string_literal: true

require "net/http"

# Asks `stimulus-polaris prerender` for a component's HTML. config.x.polaris.server_renderer replaces it.
class PolarisPrerenderer
  # The service cannot answer, so the island renders in the browser.
  class Unavailable < StandardError; end
  # The component is at fault, and would fail in the browser too.
  class PrerenderError < StandardError; end

  COMPONENT_FAULTS = %w[unknown_component render_failed].freeze
  NETWORK_FAULTS = [SystemCallError, IOError, SocketError, Timeout::Error, OpenSSL::SSL::SSLError, Net::HTTPBadResponse].freeze

  def initialize
    settings = Rails.configuration.x.polaris
    address = settings.prerender_url || ENV["POLARIS_PRERENDER_URL"].presence || "http://127.0.0.1:3210"
    unless address.to_s.match?(%r{\Ahttps?://[^/\s]\S*\z})
      raise ArgumentError, "Polaris: the prerender service's address is #{address.inspect}, which is not like http://127.0.0.1:3210."
    end

    @url = URI("#{address.to_s.chomp("/")}/render")
    @timeout = (settings.prerender_timeout || 6).to_f
  end

  # Returns { html:, logs: }.
  def render(name, props, static:, id_prefix:)
    response = post(component: name, props: props, static: static, idPrefix: id_prefix)
    case JSON.parse(response.body.to_s.dup.force_encoding("UTF-8"), symbolize_names: true)
    in { html: String } => answer then answer
    in { error: { code:, message: } } if COMPONENT_FAULTS.include?(code) then raise PrerenderError, message
    in { error: { message: } } then unavailable("answered #{response.code}: #{message}")
    else unavailable("answered #{response.code} without HTML")
    end
  rescue JSON::ParserError
    unavailable("answered #{response.code} without JSON")
  rescue *NETWORK_FAULTS => error
    unavailable("did not answer (#{error.message})")
  end

  private

  def post(body)
    limits = { open_timeout: @timeout, read_timeout: @timeout, write_timeout: @timeout }
    # The nil keeps a proxy in the environment from being sent the props.
    Net::HTTP.start(@url.hostname, @url.port, nil, use_ssl: @url.scheme == "https", **limits) do |http|
      http.post(@url.path, JSON.generate(body, max_nesting: false), "Content-Type" => "application/json")
    end
  end

  def unavailable(reason)
    raise Unavailable, "the prerender service at #{@url.host}:#{@url.port} #{reason}"
  end
end
