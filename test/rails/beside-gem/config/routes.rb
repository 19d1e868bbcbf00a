Rails.application.routes.draw do
  get "old", to: "old#show"
  get "old/frame"
  get "moved", to: "old#moved"
  get "new", to: "new#show"
  get "new/frame"
end
