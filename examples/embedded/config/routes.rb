Rails.application.routes.draw do
  root "home#index"
  resources :manuals do
    get :download, on: :member
  end
  resource :plan, only: %i[ show create ]
  mount ShopifyApp::Engine, at: "/"
end
