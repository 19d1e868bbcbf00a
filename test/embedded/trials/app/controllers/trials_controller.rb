require "active_support/testing/time_helpers"

# What apps do with the flash and redirects, beyond what the example shows.
class TrialsController < AuthenticatedController
  include ActiveSupport::Testing::TimeHelpers

  skip_before_action :polaris_receive_flash, only: :late

  def show
  end

  def answer
    redirect_to params.fetch(:to, "/trials/show"), flash: params.permit(:notice, :alert).to_h, allow_other_host: true, status: :see_other
  end

  def chain
    redirect_to "/trials/show?page=2#end"
  end

  def streamed
    flash.now[:alert], flash.now[:notice] = params.values_at(:alert, :notice)
    render turbo_stream: helpers.polaris_flash_streams
  end

  def late
    travel(params[:seconds].to_i) { polaris_receive_flash }
    render json: flash.to_hash
  end

  def billing
    fullpage_redirect_to "https://billing.example/confirm"
  end
end
