class NewController < ApplicationController
  layout "polaris"

  def frame
    render inline: '<turbo-frame id="f"><%= polaris_badge "New frame", tone: :success %></turbo-frame>', layout: false
  end
end
