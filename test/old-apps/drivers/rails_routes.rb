Rails.application.routes.draw do
  devise_for :users
  root to: 'application#show'
end
