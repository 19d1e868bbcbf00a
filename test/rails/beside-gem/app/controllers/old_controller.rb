class OldController < ApplicationController
  def frame
    render inline: '<turbo-frame id="f"><%= polaris_badge(status: :success) { "Old frame" } %></turbo-frame>'
  end

  def moved
    render "new/show", layout: "moved"
  end
end
