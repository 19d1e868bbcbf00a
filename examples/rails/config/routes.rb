Rails.application.routes.draw do
  resource :selection, only: %i[show update destroy]
  resources :products, except: :show do
    resource :stock, only: %i[show update]
  end
  root to: redirect("/products")
end
